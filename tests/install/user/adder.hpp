#pragma once

#include <string>
#include <string_view>

/// The reply to a request, from a shared library that has metallic inside it.
std::string shared_reply(std::string_view request);
