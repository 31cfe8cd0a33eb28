# Writes embedded_texts.cpp from the files in FOLDER.
file(GLOB names RELATIVE ${FOLDER} ${FOLDER}/*.metallic)
set(entries "")
foreach(name ${names})
  file(READ ${FOLDER}/${name} text)
  string(APPEND entries "{\"${name}\", R\"metallic(${text})metallic\"},\n")
endforeach()
file(WRITE embedded_texts.cpp "#include \"texts.hpp\"
std::vector<metallic::claims::EmbeddedText> metallic::claims::embedded_texts() { return {\n${entries}}; }\n")
