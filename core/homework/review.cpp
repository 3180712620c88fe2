#include "homework/review.hpp"

#include <deque>

#include "base/json.hpp"
#include "homework/question.hpp"
#include "homework/variant.hpp"

namespace codetree {
namespace {

// The students are kept from one question to the next, so that each draws an exercise once.
Trial try_on(std::deque<Variant>& variants, const Assignment& assignment, std::size_t question) {
  // Format 2 draws again where a draw is not sound, so there a few students stand for all.
  const int students = assignment.format() == Format::one ? 60 : 6;
  Trial trial;
  for (int repeats = 0; trial.tried < students && repeats < 4;) {
    try {
      if (++trial.tried > std::ssize(variants))
        variants.emplace_back(assignment, std::to_string(trial.tried));
      Value posed = variants[trial.tried - 1].question(question);
      // The same question again and again has nothing random.
      if (trial.failing == 0 && to_json(posed) == to_json(trial.sample)) {
        ++repeats;
        continue;
      }
      repeats = 0;
      within(posed, [&posed] { solve_question(posed, {}); });
      trial.sample = std::move(posed);
    } catch (const Error& error) {
      ++trial.failing;
      if (!trial.fault) trial.fault = error.message;
    }
  }
  return trial;
}

}  // namespace

Trial try_question(const Assignment& assignment, std::size_t question) {
  std::deque<Variant> variants;
  return try_on(variants, assignment, question);
}

Review review(const Assignment& assignment) {
  std::deque<Variant> variants;
  Review result;
  std::vector<Value> samples;
  for (std::size_t question = 0; question < assignment.questions().size(); ++question) {
    Trial trial = try_on(variants, assignment, question);
    if (trial.sample.is_null()) throw Error(*trial.fault);
    samples.push_back(std::move(trial.sample));
    if (!trial.fault) continue;
    const std::string name = excerpt(assignment.questions()[question]["id"].text());
    Message cause = *trial.fault;
    cause.details.remove("question");
    result.faults.push_back(
        {"fails-for-some"_code,
         {{"question", name}, {"failing", trial.failing}, {"tried", trial.tried}, {"cause", cause}}});
  }
  result.notes = assignment.notes(samples);
  return result;
}

}  // namespace codetree
