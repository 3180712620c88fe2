// What an exercise gives its parts.
#pragma once

#include <set>

#include "homework/assignment.hpp"

namespace codetree {

class SharedData {
 public:
  explicit SharedData(const Value& exercise);

  // The order in which to pose the parts. The first to take a parameter that is open draws it, so those that
  // ask the most of their data lead.
  std::vector<std::size_t> posing_order(std::span<const Value> parts) const;

  // The parameters that the part takes and does not set itself.
  std::vector<std::string> offered_to(const Value& part) const;
  Value given_to(Value part, const std::vector<std::string>& names) const;
  bool is_open(std::string_view name) const { return asks_for_random(fields_[name]); }

  // Keeps those parameters as the part has them, once it is posed.
  void settle(const Value& posed, const std::vector<std::string>& names);

  // The exercise with its data. Throws "unused-data" if no part took some of it.
  Value posed() const;

 private:
  Value fields_;
  std::set<std::string> unsettled_;
};

}  // namespace codetree
