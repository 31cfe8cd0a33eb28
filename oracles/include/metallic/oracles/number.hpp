#pragma once

#include <boost/multiprecision/gmp.hpp>

namespace metallic::oracles {

using Number = boost::multiprecision::number<boost::multiprecision::gmp_int, boost::multiprecision::et_off>;

}  // namespace metallic::oracles
