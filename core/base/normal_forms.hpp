// Unicode's normal forms and cases. Their tables are large and every platform has them, so the bindings lend
// the core the platform's own. Without them, as in native tests, only to_lower() applies.
#pragma once

#include <string>
#include <string_view>

namespace codetree {

enum class NormalForm {
  composed,    // NFC
  decomposed,  // NFD
  caseless,    // NFKC, in lower case, with ß as ss
};

inline std::string (*platform_normal_form)(const std::string& text, NormalForm form) = nullptr;

std::string normal_form(std::string_view text, NormalForm form);

// The ASCII sign that a keyboard or a word processor replaced: for full-width signs, curly quotes and dashes.
char32_t plain_sign(char32_t sign);
std::string plain_signs(std::string_view text);

}  // namespace codetree
