// The parameters that several families of tasks take.
#pragma once

#include "homework/kinds/kinds.hpp"

namespace codetree::parameters {

inline constexpr Parameter source{
    .name = "source", .kind = &kinds::law, .role = Role::data, .size = {"symbols", 2, 26}};
inline constexpr Parameter codewords{
    .name = "codewords", .kind = &kinds::code, .role = Role::data, .size = {"symbols", 2, 26}};
inline constexpr Parameter symbols{.name = "symbols", .kind = &kinds::symbols, .role = Role::derived};
inline constexpr Parameter message{
    .name = "text", .kind = &kinds::message, .role = Role::data, .size = {"length", 1, 200}};
inline constexpr Parameter text{
    .name = "text", .kind = &kinds::text, .role = Role::data, .size = {"length", 1, 200}};
inline constexpr Parameter alphabet{.name = "alphabet", .kind = &kinds::alphabet, .role = Role::data};

inline constexpr Parameter radix{
    .name = "radix", .kind = &kinds::integer, .fallback = "2", .minimum = 2, .maximum = 36};
inline constexpr Parameter block_length{
    .name = "blockLength", .kind = &kinds::integer, .fallback = "1", .minimum = 1};
inline constexpr Parameter length{.name = "length", .kind = &kinds::integer, .minimum = 1};
inline constexpr Parameter base{.name = "base", .kind = &kinds::base, .fallback = "2"};

inline constexpr std::string_view methods[] = {"huffman", "shannon-fano", "shannon", "shannon-fano-elias",
                                               "fixed"};
inline constexpr Parameter method{
    .name = "method", .kind = &kinds::choice, .choices = methods, .inherited = true};

inline constexpr std::string_view zero_branches[] = {"heavier", "lighter"};
inline constexpr Parameter zero_branch{.name = "zeroBranch",
                                       .kind = &kinds::choice,
                                       .role = Role::marking,
                                       .choices = zero_branches,
                                       .since_format_2 = true,
                                       .convention = {"zeroBranch"}};

inline constexpr std::string_view layouts[] = {"table", "tree"};
inline constexpr Parameter shown_as{.name = "shownAs",
                                    .kind = &kinds::layout,
                                    .fallback = R"("table")",
                                    .choices = layouts,
                                    .since_format_2 = true};

inline constexpr Parameter uses{.name = "uses", .kind = &kinds::question, .role = Role::marking};
inline constexpr Parameter tolerance{.name = "tolerance", .kind = &kinds::amount, .role = Role::marking};
inline constexpr Parameter decimals{.name = "decimals",
                                    .kind = &kinds::integer,
                                    .role = Role::marking,
                                    .minimum = 0,
                                    .maximum = 9,
                                    .since_format_2 = true};
inline constexpr Parameter significant_digits{.name = "significantDigits",
                                              .kind = &kinds::integer,
                                              .role = Role::marking,
                                              .minimum = 1,
                                              .maximum = 9,
                                              .since_format_2 = true};

inline constexpr std::string_view credits[] = {"none", "parts", "start"};
inline constexpr Parameter partial_credit{.name = "partialCredit",
                                          .kind = &kinds::choice,
                                          .role = Role::marking,
                                          .choices = credits,
                                          .since_format_2 = true};
// Yes/no claims have no start.
inline constexpr Parameter claim_credit{.name = "partialCredit",
                                        .kind = &kinds::choice,
                                        .role = Role::marking,
                                        .choices = std::span(credits).first<2>(),
                                        .since_format_2 = true};

}  // namespace codetree::parameters
