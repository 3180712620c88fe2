// The code whose figures a question asks for.
#pragma once

#include "homework/subjects/own_code.hpp"

namespace codetree {

// The code given, the student's own if it is whole, or else the model.
struct MeasuredLengths {
  MeasuredLengths(const Options& question, const CodeRequest& request);

  // What other choices among ties give, per word of the code.
  std::vector<Rational> tied_mean_lengths(const CodeRequest& request) const;

  std::vector<int> lengths;
  std::string method;  // of the model code, if it is that
};

// Says so if the model has replaced the student's code.
Notes figure_caveats(const Options& question);

}  // namespace codetree
