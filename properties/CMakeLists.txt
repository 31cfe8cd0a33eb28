foreach(room cases kit engines paper library catalogue)
  add_subdirectory(${room})
endforeach()
