#include "base/expression_signs.hpp"

#include "base/normal_forms.hpp"
#include "base/number.hpp"
#include "base/unicode.hpp"

namespace codetree {
namespace {

// French writes 2.10^-3 for 2×10^-3, and a copy from a PDF flattens that to 2×10-3.
std::string with_plain_powers_of_ten(std::string formula) {
  for (std::size_t at = 1; (at = formula.find("10", at)) != std::string::npos; at += 2) {
    const std::string_view rest = std::string_view(formula).substr(at + 2);
    const std::size_t before = formula.find_last_not_of(' ', at - 1);
    if (before == std::string::npos || before == 0) continue;
    const bool is_flattened = rest.size() > 1 && rest[0] == '-' &&
                              rest.find_first_not_of("0123456789", 1) == std::string_view::npos;
    if (formula[before] == '.' && rest.starts_with('^')) formula[before] = '*';
    if ((formula[before] == '*' || formula[before] == 'x') && is_flattened) formula.insert(at + 2, "^");
  }
  return formula;
}

// ² as ^(2), ₂ as _2, and LaTeX without its backslashes.
std::string in_ascii(std::string_view text) {
  constexpr std::u32string_view raised_signs = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿᵏ";
  std::string formula;
  bool was_raised = false;
  bool was_lowered = false;
  for (const char32_t sign : to_code_points(text)) {
    const std::size_t raised_place = raised_signs.find(sign);
    const bool is_raised = raised_place != std::u32string_view::npos;
    const bool is_lowered = sign >= U'₀' && sign <= U'₉';
    if (is_raised != was_raised) formula += is_raised ? "^(" : ")";
    if (is_lowered != was_lowered) formula += is_lowered ? '_' : ' ';
    was_raised = is_raised;
    was_lowered = is_lowered;
    if (is_raised) {
      formula += "0123456789-+nk"[raised_place];
    } else if (is_lowered) {
      formula += digit_char(static_cast<int>(sign - U'₀'));
    } else if (std::u32string_view(U"×·⋅∙∗").find(sign) != std::u32string_view::npos) {
      formula += '*';
    } else if (sign == U'÷' || sign == U'√' || sign == U'∞') {
      formula += sign == U'÷' ? "/" : sign == U'√' ? "sqrt " : "inf";
    } else if (sign != '\\' && sign != '$') {
      formula += is_space(sign) ? " " : plain_number_signs(to_utf8(sign));
    }
  }
  return was_raised ? formula + ')' : formula;
}

// Where one spelling starts another, the longer comes first.
constexpr std::string_view respellings[][2] = {{"\\left", ""},
                                               {"\\right", ""},
                                               {"\\bigl", ""},
                                               {"\\bigr", ""},
                                               {"\\big", ""},
                                               {"\\displaystyle", ""},
                                               {"\\operatorname", ""},
                                               {"\\mathrm", ""},
                                               {"\\tfrac", "frac"},
                                               {"\\,", " "},
                                               {"\\;", " "},
                                               {"\\!", ""},
                                               {"\\(", ""},
                                               {"\\)", ""},
                                               {"\\[", ""},
                                               {"\\]", ""},
                                               {"{,}", ","},
                                               {"\\lceil", "ceil("},
                                               {"\\rceil", ")"},
                                               {"\\lfloor", "floor("},
                                               {"\\rfloor", ")"},
                                               {"⌈", "ceil("},
                                               {"⌉", ")"},
                                               {"⌊", "floor("},
                                               {"⌋", ")"},
                                               {"\\div", "/"},
                                               {"{log}", "log"},
                                               {"\\varepsilon", "epsilon"},
                                               {"π", "pi"},
                                               {"α", "alpha"},
                                               {"β", "beta"},
                                               {"δ", "delta"},
                                               {"ε", "epsilon"},
                                               {"θ", "theta"},
                                               {"λ", "lambda"},
                                               {"μ", "mu"},
                                               {"ρ", "rho"}};

}  // namespace

std::string ascii_expression(std::string_view text) {
  return with_plain_powers_of_ten(in_ascii(to_lower(plain_signs(text))));
}

std::string ascii_formula(std::string_view text) {
  std::string formula = plain_signs(text);
  for (const auto& [written, plain] : respellings) {
    for (std::size_t at = 0; (at = formula.find(written, at)) != std::string::npos; at += plain.size())
      formula.replace(at, written.size(), plain);
  }
  return in_ascii(formula);
}

std::string ascii_lower(std::string text) {
  for (char& sign : text) {
    if (sign >= 'A' && sign <= 'Z') sign = static_cast<char>(sign - 'A' + 'a');
  }
  return text;
}

}  // namespace codetree
