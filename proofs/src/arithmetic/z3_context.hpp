#pragma once

#include <z3++.h>

#include <memory>
#include <new>

namespace metallic::proofs {

/// Throws `std::bad_alloc` where `z3::context` would go on with a context that was never made.
class Z3Context {
 public:
  z3::context& operator*() { return scope_(); }

 private:
  static Z3_context made() {
    const z3::config config;
    Z3_context context = static_cast<Z3_config>(config) == nullptr ? nullptr : Z3_mk_context_rc(config);
    if (context == nullptr) throw std::bad_alloc();
    return context;
  }

  std::unique_ptr<std::remove_pointer_t<Z3_context>, void (*)(Z3_context)> owned_{made(), Z3_del_context};
  z3::scoped_context scope_{owned_.get()};
};

}  // namespace metallic::proofs
