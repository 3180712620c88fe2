#include "tables/latex_text.hpp"

#include <algorithm>

#include "base/big_int.hpp"
#include "base/expression_signs.hpp"
#include "base/limits.hpp"
#include "base/normal_forms.hpp"
#include "base/unicode.hpp"
#include "tables/cells.hpp"

namespace codetree {
namespace {

// Each command, then its sign.
constexpr std::string_view command_signs =
    " textbackslash \\ backslash \\ textasciitilde ~ textasciicircum ^ textless < textgreater > textbar | "
    "mid | vert | "
    "textvisiblespace ␣ sqcup ␣ textasciigrave ` textquotesingle ' textquotedbl \" textunderscore _ ll « gg "
    "» "
    "guillemotleft « guillemotright » hookleftarrow ↵ to → rightarrow → longrightarrow → longmapsto ↦ dots … "
    "ldots … cdots … "
    "times × approx ≈ simeq ≈ infty ∞ emptyset ∅ surd √ ell ℓ lceil ⌈ rceil ⌉ lfloor ⌊ rfloor ⌋ langle ⟨ "
    "rangle ⟩ Vert ‖ sum ∑ "
    "prod ∏ leq ≤ le ≤ geq ≥ ge ≥ neq ≠ equiv ≡ sim ∼ pm ± div ÷ cdot ⋅ ast ∗ in ∈ notin ∉ subset ⊂ subseteq "
    "⊆ cup ∪ cap ∩ "
    "forall ∀ exists ∃ neg ¬ wedge ∧ vee ∨ oplus ⊕ gets ← leftrightarrow ↔ mapsto ↦ Rightarrow ⇒ "
    "Leftrightarrow ⇔ uparrow ↑ "
    "downarrow ↓ bullet • epsilon ϵ phi ϕ Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ "
    "Omega Ω spadesuit ♠ "
    "clubsuit ♣ heartsuit ♥ diamondsuit ♦ alpha α beta β gamma γ delta δ varepsilon ε zeta ζ eta η theta θ "
    "iota ι kappa κ "
    "lambda λ mu μ nu ν xi ξ pi π rho ρ varsigma ς sigma σ tau τ upsilon υ varphi φ chi χ psi ψ omega ω oe œ "
    "OE Œ ss ß "
    "percent % lbrace { rbrace } Pr Pr log log colon : ";
// Signs that print like others, and are told from them by \mathord.
constexpr std::u32string_view usual_signs = U"→×√μo", set_apart_signs = U"⇥✗✓µο";

constexpr std::string_view unseen_commands =
    " left right big bigl bigr Big hline toprule midrule bottomrule displaystyle textstyle bf it tt rm "
    "bfseries ttfamily "
    "centering small footnotesize string noindent endhead endfirsthead item text textbf textit texttt textrm "
    "textsf textsc emph "
    "mathrm mathbf mathit mathtt mathsf mathbb mathcal boldsymbol ensuremath mbox operatorname num SI "
    "underline caption ";
constexpr std::string_view commands_with_a_setting =
    " cline cmidrule hhline rowcolor cellcolor color textcolor hspace vspace label noalign begin end ";

std::string in_small_digits(std::string_view text, std::u32string_view digits) {
  std::u32string small;
  for (const char sign : text) small += digits[sign == '-' ? 10 : sign - '0'];
  return to_utf8(small);
}

class LatexPrinter {
 public:
  LatexPrinter(std::string_view latex, int depth) : latex_(latex), depth_(depth) {
    limits::expression_depth.check(depth);
  }

  std::string print() {
    std::string plain;
    while (at_ < latex_.size()) plain += next();
    return plain;
  }

 private:
  char peek() const { return at_ < latex_.size() ? latex_[at_] : '\0'; }
  void skip_spaces() {
    while (peek() == ' ' || peek() == '\n') ++at_;
  }
  void skip_option() {
    if (peek() == '[' || peek() == '(')
      at_ = std::min(latex_.find_first_of("])", at_), latex_.size() - 1) + 1;
  }

  std::string_view raw_argument() {
    skip_spaces();
    const std::size_t start = at_;
    if (at_ == latex_.size()) return {};
    if (peek() == '{') {
      at_ = end_of_group(latex_, at_);
    } else if (next_code_point(latex_, at_) == '\\') {
      while (is_ascii_letter(peek())) ++at_;
    }
    const std::string_view token = latex_.substr(start, at_ - start);
    return token.size() > 1 && token[0] == '{' && token.back() == '}' ? token.substr(1, token.size() - 2)
                                                                      : token;
  }
  std::string argument() { return LatexPrinter(raw_argument(), depth_ + 1).print(); }

  std::string next() {
    const char sign = latex_[at_++];
    if (sign == '\\') return command();
    if (sign == '{' || sign == '}') return "";
    if (sign == '~') return "\u00a0";
    if (sign == '\n') return " ";
    if (sign == '$') {
      is_in_math_ = !is_in_math_;
      if (is_in_math_ && latex_.substr(at_).starts_with("-$")) return ++at_, "−";
      if (!is_in_math_ || !latex_.substr(at_).starts_with("_{")) return "";
      ++at_;
      const std::string index = argument();
      return is_digits(index) ? in_small_digits(index, U"₀₁₂₃₄₅₆₇₈₉") : '_' + index;
    }
    if (sign != '^' || at_ == latex_.size()) return {sign};
    const std::string raised = argument();
    return is_digits(raised, "0123456789-") ? in_small_digits(raised, U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
           : raised.size() > 1              ? "^(" + raised + ')'
                                            : '^' + raised;
  }

  std::string accented(char32_t mark) {
    return normal_form(argument() + to_utf8(mark), NormalForm::composed);
  }

  std::string escaped_sign() {
    const std::size_t start = at_;
    const char32_t sign = next_code_point(latex_, at_);
    if (const std::size_t accent = std::u32string_view(U"`'^~\"").find(sign);
        accent != std::u32string_view::npos) {
      if (latex_.substr(at_).starts_with("{}")) return to_utf8(sign);
      return accented(U"\u0300\u0301\u0302\u0303\u0308"[accent]);
    }
    if (sign == ',') return "\u202f";
    if (sign == ';' || sign == ':' || sign == '\\') return " ";
    return std::u32string_view(U"!()[]/").find(sign) != std::u32string_view::npos
               ? ""
               : std::string(latex_.substr(start, at_ - start));
  }

  std::string fraction() {
    std::string parts[2];
    for (std::string& part : parts) {
      part = trim(argument());
      if (!is_digits(part, "0123456789.,")) part.insert(0, "(") += ')';
    }
    return parts[0] + '/' + parts[1];
  }

  std::string command() {
    if (at_ == latex_.size()) return " ";
    if (!is_ascii_letter(peek())) return escaped_sign();
    const std::size_t start = at_;
    while (is_ascii_letter(peek())) ++at_;
    const std::string name(latex_.substr(start, at_ - start));
    if (name == "verb" && at_ < latex_.size()) {
      const std::size_t from = at_ + 1, end = std::min(latex_.find(peek(), from), latex_.size());
      at_ = std::min(end + 1, latex_.size());
      return latex_.substr(from, end - from) == " " ? "␣" : std::string(latex_.substr(from, end - from));
    }
    if (name == "char") {
      int code = 0;
      while (is_digit(peek()) && code < 1000) code = code * 10 + latex_[at_++] - '0';
      return code == 18 ? "`" : code == 13 ? "'" : to_utf8(static_cast<char32_t>(code));
    }
    if (name == "texttt" && latex_.substr(at_).starts_with("{U+")) return named_character(argument());
    if (name == "mathord") {
      const std::u32string sign = to_code_points(argument());
      const std::size_t place = sign.size() == 1 ? usual_signs.find(sign[0]) : std::u32string_view::npos;
      return place == std::u32string_view::npos ? to_utf8(sign) : to_utf8(set_apart_signs[place]);
    }
    if (lists(" frac dfrac tfrac nicefrac sfrac cfrac ", name)) return fraction();
    if (name == "c") return accented(0x327);
    if (lists(" quad qquad space ", name)) return " ";
    if (lists(" diagbox backslashbox ", name)) return skip_option(), argument() + "\\";
    if (lists(" multicolumn multirow rule renewcommand setlength ", name))
      return skip_option(), raw_argument(), raw_argument(), "";
    if (lists(commands_with_a_setting, name)) return skip_option(), raw_argument(), skip_option(), "";
    if (lists(unseen_commands, name)) return "";
    const std::size_t found = command_signs.find(' ' + name + ' ');
    if (found == std::string_view::npos) return '\\' + name;
    const std::string_view rest = command_signs.substr(found + name.size() + 2);
    return std::string(rest.substr(0, rest.find(' ')));
  }

  static std::string named_character(const std::string& name) {
    const std::string digits = ascii_lower(name.substr(2));
    if (digits.size() > 6 || !is_digits(digits, "0123456789abcdef")) return name;
    const std::string character = to_utf8(static_cast<char32_t>(BigInt::parse(digits, 16).to_int64()));
    return is_valid_utf8(character) ? character : name;
  }

  std::string_view latex_;
  int depth_;
  bool is_in_math_ = false;
  std::size_t at_ = 0;
};

}  // namespace

std::size_t end_of_group(std::string_view latex, std::size_t at) {
  for (int depth = 0; at < latex.size(); ++at) {
    if (latex[at] == '\\') {
      ++at;
    } else if (latex[at] == '{') {
      ++depth;
    } else if (latex[at] == '}' && --depth == 0) {
      return at + 1;
    }
  }
  return latex.size();
}

std::string latex_to_plain(std::string_view latex) { return LatexPrinter(latex, 0).print(); }

}  // namespace codetree
