// Variants of an assignment's questions with their answer keys, for a platform's own quizzes.
#pragma once

#include "homework/assignment.hpp"

namespace codetree {

// For each question, up to `count` different variants, or the obstacle to having any. A larger count only
// adds variants. Throws the fault of a question that can never be posed.
Value question_bank(const Assignment& assignment, std::size_t count);

}  // namespace codetree
