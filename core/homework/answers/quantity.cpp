#include "homework/answers/quantity.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "homework/answers/number_reading.hpp"

namespace codetree {
namespace {

bool round_alike(double value, double other, int digits) {
  const double unit = 2 * half_unit(value, digits).to_double();
  return unit > 0 && std::abs(std::round(value / unit) * unit - other) <=
                         half_unit(other, digits).to_double() * (1 + 1e-9);
}

bool lacks_percent_sign(const Expression& share) { return !share.percent && share.amount.value > 2; }

// One reading of the answer, against one right value.
class Comparison {
 public:
  Comparison(const Quantity& quantity, const Amount& right, const Expression& given, Scale scale,
             const Options& question)
      : quantity_(quantity),
        // What a difference of logarithms leaves of 0.
        right_(!right.exact && std::abs(right.value) < 1e-13 ? Amount(Rational()) : right),
        given_(given),
        scale_(scale),
        question_(question),
        precision_(precision_of(question, scale)),
        digits_(significant_digits_of(given)) {}

  Judgement judge() const {
    if (is_out_of_range()) return mistake("out-of-range-value"_code);
    // 0.00 for 0.0008 earned its mark in format 1, and no claim is made by it.
    if (format_of(question_) == Format::one && given_.amount.sign() == 0 && is_rough_rounding() &&
        has_format_1_tolerance())
      return correct();
    // With few decimals, 0 is the value rounded as the teacher asked.
    if (precision_.kind == Precision::Kind::decimals && given_.amount.sign() == 0 && scale_ != Scale::kraft &&
        is_near(right_, precision_.slack(right_)))
      return correct();
    if (crosses_a_bound()) return is_rough_rounding() ? ask_for_digits() : mistake();
    const bool is_as_asked = is_near(right_, precision_.slack(right_));
    if (is_as_asked && precision_.is_rounding() && is_rounding_of(right_)) return correct();
    const Slip* const slip = slip_that_is_written();
    if (is_as_asked || has_format_1_tolerance()) {
      if (slip == nullptr || is_rounding_of(right_) || is_truncation()) return correct();
      return precision_.is_rounding() && is_as_asked && !is_rounding_of(slip->value) ? correct() : mistake();
    }
    if (comes_of_rounding_on_the_way() || (precision_.is_default && has_two_right_digits())) {
      if (slip == nullptr) return correct();
      const bool is_slip_in_full =
          is_rounding_of(slip->value) && digits_ >= default_digits && given_.last_place < -3;
      return is_slip_in_full ? mistake() : ask_for_digits();
    }
    return is_rough_rounding() ? ask_for_digits() : mistake();
  }

  // Named only if it is the one slip that fits.
  std::optional<MessageCode> diagnosis() const {
    std::optional<MessageCode> found;
    for (const Slip& slip : quantity_.slips) {
      if (!fits(slip, std::min(0.002, std::abs(slip.value) / 100))) continue;
      if (found && *found != slip.code) return std::nullopt;
      found = slip.code;
    }
    return found;
  }

 private:
  bool is_near(const Amount& value, const Amount& slack) const {
    return is_within(given_.amount, value, slack);
  }
  Rational half_of_last_digit() const {
    return given_.last_place ? power_of_ten(*given_.last_place) / 2 : Rational();
  }
  bool is_rounding_of(const Amount& value) const { return is_near(value, half_of_last_digit()); }
  bool is_truncation() const {
    return given_.last_place && is_near(right_ - half_of_last_digit(), half_of_last_digit());
  }
  // Right as far as it goes, and it goes some way: 2 is no try at 2.12.
  bool is_rough_rounding() const {
    return is_rounding_of(right_) && (digits_ >= 2 || given_.last_place.value_or(0) <= -2);
  }

  bool has_two_right_digits() const {
    const Rational half = half_unit(right_, 2);
    // 2.10 claims a third digit.
    if (digits_ > 2 && given_.last_place < 0) return false;
    return scale_ != Scale::count && half.sign() > 0 && given_.amount.exact &&
           (*given_.amount.exact / (half * 2)).is_whole() && is_near(right_, half);
  }

  bool is_out_of_range() const {
    if (given_.amount.sign() < 0 && right_.sign() >= 0) return true;
    return scale_ == Scale::share && given_.amount.value > 1 + 1e-12 && right_.value <= 1;
  }

  // 0 says "independent" or "as short as can be", and a Kraft sum of 1 says "complete".
  bool crosses_a_bound() const {
    if (right_.sign() != 0 && given_.amount.sign() != right_.sign()) return true;
    const Amount one = Rational(1);
    return scale_ == Scale::kraft && (given_.amount - one).sign() != (right_ - one).sign();
  }

  // A question on its own has no marks to keep, so there a small value gets a small tolerance.
  bool has_format_1_tolerance() const {
    if (!is_near(right_, format_1_tolerance(question_, scale_))) return false;
    return format_of(question_) == Format::one || !precision_.is_default || is_rounding_of(right_) ||
           is_near(right_, std::abs(right_.value) / 5);
  }

  // Routes that end close to the value vouch for all between; one that ends far off, only for itself.
  bool comes_of_rounding_on_the_way() const {
    const double size = std::abs(right_.value);
    if (!precision_.is_rounding() || !is_near(right_, size * quantity_.reach + 0.012)) return false;
    const double slack = precision_.slack(right_).value;
    if (is_near(right_, slack + quantity_.least_drift)) return true;
    for (const Route& route : quantity_.routes) {
      for (const Rounding& rounding : Rounding::all()) {
        const double error = route(rounding) - quantity_.value.value;
        const bool is_close = std::abs(error) <= std::max(size / 100, 0.007);
        const double reached = right_.value + error;
        if (is_near(reached, precision_.slack(reached)) ||
            (is_close && is_near(right_.value + error / 2, slack + std::abs(error) / 2)))
          return true;
      }
    }
    return false;
  }

  bool fits(const Slip& slip, double drift) const {
    if (given_.amount.sign() == 0 || std::isnan(slip.value) || is_within(slip.value, right_, 0.0))
      return false;
    if (scale_ == Scale::count) return is_near(slip.value, 0.0);
    const Rational written = digits_ >= 2 || is_rough_rounding() ? half_of_last_digit() : Rational();
    return is_near(slip.value, std::max(written, half_unit(slip.value, default_digits)).to_double() + drift);
  }

  const Slip* slip_that_is_written() const {
    for (const Slip& slip : quantity_.slips) {
      if (fits(slip, 0)) return &slip;
    }
    return nullptr;
  }

  static Judgement ask_for_digits() { return unreadable("more-digits"_code); }

  Judgement mistake(std::optional<MessageCode> evident = {}) const {
    if (const auto slip = diagnosis()) return plainly_wrong(*slip);
    if (evident) return plainly_wrong(*evident);
    const double slack =
        std::max(precision_.slack(right_).value, format_1_tolerance(question_, scale_).to_double());
    if (!is_near(right_, slack) && is_near(right_, 5 * slack) && !crosses_a_bound())
      return wrong({{"imprecise"_code, {{"tolerance", slack}}}});
    return wrong({(given_.amount - right_).sign() > 0 ? "too-high"_code : "too-low"_code});
  }

  const Quantity& quantity_;
  Amount right_;
  const Expression& given_;
  Scale scale_;
  const Options& question_;
  Precision precision_;
  int digits_;
};

}  // namespace

std::vector<Slip> logarithm_slips(double bits, double unit) {
  std::vector<Slip> slips{{"slip-sign"_code, -bits / unit}};
  for (const Slip& base :
       {Slip{"slip-binary-log"_code, 1}, Slip{"slip-natural-log"_code, std::numbers::log2e},
        Slip{"slip-decimal-log"_code, std::log2(10)}}) {
    if (std::abs(base.value - unit) > 1e-9) slips.push_back({base.code, bits / base.value});
  }
  return slips;
}

Judgement judge_quantity(const Quantity& quantity, Scale scale, const Options& question, const Value& typed) {
  std::vector<Amount> right_values{quantity.value};
  right_values.insert(right_values.end(), quantity.tied_values.begin(), quantity.tied_values.end());
  std::optional<Judgement> kindest;
  for (const Expression& given : read_on_scale(typed, scale)) {
    for (const Amount& right : right_values) {
      Judgement judgement = Comparison(quantity, right, given, scale, question).judge();
      if (judgement.score == 1) return judgement;
      if (!kindest || judgement.verdict == "unreadable"_code) kindest = std::move(judgement);
    }
  }
  if (kindest->verdict == "wrong"_code && is_taken_as_percentage(typed, scale)) {
    // It may have been meant as written, as an inverse ratio is.
    const Expression written = read_stated_number(typed, false)[0];
    if (const auto slip = Comparison(quantity, quantity.value, written, scale, question).diagnosis())
      return plainly_wrong(*slip);
    for (Message& reason : kindest->feedback) reason.details.set("asPercentage", true);
  }
  return *kindest;
}

std::vector<Expression> read_on_scale(const Value& typed, Scale scale) {
  std::vector<Expression> readings = read_stated_number(typed, scale == Scale::count);
  for (Expression& reading : readings) {
    if (scale != Scale::share || !lacks_percent_sign(reading)) continue;
    reading.amount = reading.amount / Rational(100);
    if (reading.last_place) *reading.last_place -= 2;
  }
  return readings;
}

bool is_taken_as_percentage(const Value& typed, Scale scale) {
  return scale == Scale::share && lacks_percent_sign(read_stated_number(typed, false)[0]);
}

bool tells_slips_apart(const Quantity& quantity, Scale scale) {
  const double value = quantity.value.value;
  return std::none_of(quantity.slips.begin(), quantity.slips.end(), [&](const Slip& slip) {
    const double gap = std::abs(slip.value - value);
    if (scale == Scale::count) return gap == 0;
    return gap < 0.012 + value / 100 || (gap < value / 8 && round_alike(value, slip.value, 2));
  });
}

bool shows_slips(const Quantity& quantity, Scale scale) {
  const double value = quantity.value.value;
  const double least_gap = scale == Scale::count ? 0 : 0.006 + std::abs(value) / 200;
  return std::none_of(quantity.slips.begin(), quantity.slips.end(),
                      [&](const Slip& slip) { return std::abs(slip.value - value) <= least_gap; });
}

}  // namespace codetree
