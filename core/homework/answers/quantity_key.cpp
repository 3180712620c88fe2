#include <algorithm>
#include <cmath>

#include "homework/answers/keys.hpp"

namespace codetree {
namespace {

// Platforms compare doubles, to about 14 digits.
constexpr double largest_count = 1e12;
constexpr double hair = 1e-12;
// Asked in place of an exact value that no short decimal gives.
constexpr int digits_for_exact = 6;

Band around(double value, double slack) { return {value - slack, value + slack}; }

Precision typable_precision(const Quantity& quantity, Scale scale, const Options& question) {
  Precision precision = precision_of(question, scale);
  if (precision.is_rounding() || precision.tolerance.sign() != 0) return precision;
  const auto is_short = [](const Amount& value) {
    return value.exact && (*value.exact * power_of_ten(digits_for_exact)).is_whole();
  };
  const bool can_be_typed = is_short(quantity.value) &&
                            std::all_of(quantity.tied_values.begin(), quantity.tied_values.end(), is_short);
  return can_be_typed ? precision : Precision{Precision::Kind::significant, digits_for_exact};
}

Message rule_of(const Precision& precision) {
  if (!precision.is_rounding()) return precision.rule();
  return {precision.kind == Precision::Kind::significant ? "key-significant"_code : "key-decimals"_code,
          {{"count", precision.digits}}};
}

std::vector<Band> merged(std::vector<Band> bands) {
  std::sort(bands.begin(), bands.end(), [](const Band& a, const Band& b) { return a.low < b.low; });
  std::vector<Band> result;
  for (const Band& band : bands) {
    if (!result.empty() && band.low <= result.back().high) {
      result.back().high = std::max(result.back().high, band.high);
    } else {
      result.push_back(band);
    }
  }
  return result;
}

// The numbers that pass for one right value.
struct Neighbourhood {
  // What was asked for, and what rounding on the way leads to.
  std::vector<Band> earned(const Options& question) const {
    const double slack = precision.slack(right).value;
    if (!precision_of(question, scale).is_rounding()) return within_bounds({around(right.value, slack)});
    const double size = std::abs(right.value);
    const Band reach = around(right.value, std::max(slack, size * quantity.reach + 0.012));
    std::vector<Band> bands{around(right.value, slack + quantity.least_drift)};
    for (const Route& route : quantity.routes) {
      for (const Rounding& rounding : Rounding::all()) {
        const double error = route(rounding) - quantity.value.value;
        if (!std::isfinite(error)) continue;
        bands.push_back(around(right.value + error, precision.slack(right.value + error).value));
        if (std::abs(error) <= std::max(size / 100, 0.007))
          bands.push_back(around(right.value + error / 2, slack + std::abs(error) / 2));
      }
    }
    for (Band& band : bands) band = {std::max(band.low, reach.low), std::min(band.high, reach.high)};
    return within_bounds(std::move(bands));
  }

  // What passes only if no slip gives it: two right digits, and format 1's tolerance.
  std::vector<Band> tolerated(const Options& question) const {
    std::vector<Band> bands;
    const double tolerance = format_1_tolerance(question, scale).to_double();
    if (tolerance > 0) bands.push_back(around(right.value, tolerance));
    const Rational half = half_unit(right, 2);
    if (precision.is_default && scale != Scale::count && half.sign() > 0) {
      const double unit = 2 * half.to_double();
      for (const double steps : {std::floor(right.value / unit), std::ceil(right.value / unit)}) {
        if (is_within(steps * unit, right, half)) bands.push_back(around(steps * unit, unit * hair * 1000));
      }
    }
    return within_bounds(std::move(bands));
  }

  // 0 says "independent" or "as short as can be", and a Kraft sum of 1 says "complete".
  std::vector<Band> within_bounds(std::vector<Band> bands) const {
    const bool rounds_to_zero = precision.kind == Precision::Kind::decimals && scale != Scale::kraft &&
                                is_within(right, Rational(), precision.slack(right));
    const int side = (right - Rational(1)).sign();
    for (Band& band : bands) {
      if (right.sign() >= 0)
        band.low = std::max(band.low, right.sign() == 0 || rounds_to_zero ? 0 : right.value / 1000);
      if (scale == Scale::share && side <= 0) band.high = std::min(band.high, 1.0);
      if (scale != Scale::kraft) continue;
      if (side <= 0) band.high = std::min(band.high, 1 + side * hair);
      if (side >= 0) band.low = std::max(band.low, 1 + side * hair);
    }
    std::erase_if(bands, [](const Band& band) { return band.low > band.high; });
    return merged(std::move(bands));
  }

  const Quantity& quantity;
  Amount right;
  Scale scale;
  const Precision& precision;
};

// As in the marker, a slip is named only if no other gives the same.
std::vector<Band> slip_bands(const Quantity& quantity, Scale scale) {
  std::vector<Band> bands;
  for (const Slip& slip : quantity.slips) {
    if (!std::isfinite(slip.value) || std::abs(slip.value) < hair) continue;
    const double slack =
        half_unit(slip.value, default_digits).to_double() + std::min(0.002, std::abs(slip.value) / 100);
    const Band band = around(slip.value, scale == Scale::count ? 0 : slack);
    const auto is_alike = [&](const Slip& other) {
      return other.code != slip.code && band.low <= other.value && other.value <= band.high;
    };
    if (std::none_of(quantity.slips.begin(), quantity.slips.end(), is_alike))
      bands.push_back({band.low, band.high, slip.code});
  }
  return bands;
}

}  // namespace

AnswerKey quantity_key(const Quantity& quantity, Scale scale, const Options& question) {
  if (quantity.value.is_infinite() && !quantity.value.exact) return {.obstacle = "key-infinite"_code};
  const Precision precision = typable_precision(quantity, scale, question);
  if (quantity.value.value > largest_count) {
    if (quantity.value.exact && precision.slack(quantity.value).sign() == 0)
      return {{{.field = "value", .spellings = {quantity.value.exact->to_string()}}},
              {precision.rule(), "key-whole-number"_code}};
    if (!std::isfinite(quantity.value.value * 2)) return {.obstacle = "key-too-fine"_code};
  }

  std::vector<Amount> right_values{quantity.value};
  right_values.insert(right_values.end(), quantity.tied_values.begin(), quantity.tied_values.end());
  std::vector<Band> bands;
  std::vector<Band> last = slip_bands(quantity, scale);
  for (const Amount& value : right_values) {
    // What a difference of logarithms leaves of 0.
    const Amount right = !value.exact && std::abs(value.value) < 1e-13 ? Amount(Rational()) : value;
    const Neighbourhood near{quantity, right, scale, precision};
    // Platforms show the first as the right answer.
    if (bands.empty()) bands.push_back(around(right.value, 0));
    for (const Band& band : near.earned(question)) bands.push_back(band);
    for (const Band& band : near.tolerated(question)) last.push_back(band);
  }
  bands.insert(bands.end(), last.begin(), last.end());
  // A platform drops the percent sign, and a share above 1 can only be a percentage.
  for (std::size_t index = 0, count = bands.size(); scale == Scale::share && index < count; ++index) {
    const Band band = bands[index];
    if (band.low > 0.01) bands.push_back({100 * band.low, 100 * band.high, band.slip});
  }

  Notes rules{rule_of(precision)};
  if (scale == Scale::kraft) rules.emplace_back("rule-side-of-one"_code);
  rules.emplace_back(scale == Scale::count ? "key-whole-number"_code : "key-decimal-number"_code);
  return {{{"value", std::move(bands)}}, std::move(rules)};
}

}  // namespace codetree
