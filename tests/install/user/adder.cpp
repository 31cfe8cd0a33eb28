#include "adder.hpp"

#include <metallic/protocol.hpp>

std::string shared_reply(std::string_view request) { return metallic::answer(request); }
