#include "homework/review.hpp"

#include "base/json.hpp"
#include "homework/question.hpp"

namespace codetree {

Trial try_question(const Assignment& assignment, std::size_t question) {
  // Format 2 draws again where a draw is not sound, so there a few students stand for all.
  const int students = assignment.format() == Format::one ? 60 : 6;
  Trial trial;
  for (int repeats = 0; trial.tried < students && repeats < 4;) {
    try {
      Value posed = assignment.pose(question, std::to_string(++trial.tried));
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

Review review(const Assignment& assignment) {
  Review result;
  std::vector<Value> samples;
  for (std::size_t question = 0; question < assignment.questions().size(); ++question) {
    Trial trial = try_question(assignment, question);
    if (trial.sample.is_null()) throw Error(*trial.fault);
    samples.push_back(std::move(trial.sample));
    if (!trial.fault) continue;
    const Value name = trial.fault->details["question"];
    Message cause(trial.fault->code);
    for (const std::string& key : trial.fault->details.keys()) {
      if (key != "question") cause.details.set(key, trial.fault->details[key]);
    }
    result.faults.push_back(
        {"fails-for-some"_code,
         {{"question", name}, {"failing", trial.failing}, {"tried", trial.tried}, {"cause", cause}}});
  }
  result.notes = assignment.notes(samples);
  return result;
}

}  // namespace codetree
