// What the model of code knows of WebAssembly's instructions. A gap or a slip here costs a little size and
// nothing else: operands that are not listed pass for opcodes.
#pragma once

#include "packing/model.hpp"

namespace packing {

enum class Operand : uint8_t { None, Local, Constant, Callee, Alignment, Float, Index };
enum class Nesting : uint8_t { Same, Opens, Turns, Closes };

struct Traits {
  Operand operand;
  uint8_t pops, pushes;
  Nesting nesting;
};

struct OpcodeRange {
  uint8_t first, last;
  Traits traits;
};

constexpr uint32_t local_get = 0x20;
/// Where the count is not known, the stack is taken to be emptied.
constexpr uint8_t all = 255;

/// Later ranges override earlier ones.
constexpr OpcodeRange opcode_ranges[] = {
    {0x00, 0x01, {Operand::None, all, 0}},                   // unreachable, nop
    {0x02, 0x06, {Operand::Index, 0, 0, Nesting::Opens}},    // block, loop, try
    {0x04, 0x04, {Operand::Index, 1, 0, Nesting::Opens}},    // if
    {0x05, 0x05, {Operand::None, 0, 0, Nesting::Turns}},     // else
    {0x07, 0x07, {Operand::Index, 0, 0, Nesting::Turns}},    // catch
    {0x08, 0x09, {Operand::Index, 0, 0}},                    // throw, rethrow
    {0x0b, 0x0b, {Operand::None, all, 0, Nesting::Closes}},  // end
    {0x0c, 0x0c, {Operand::Index, all, 0}},                  // br
    {0x0d, 0x0e, {Operand::Index, 1, 0}},                    // br_if, br_table
    {0x10, 0x10, {Operand::Callee, all, 0}},                 // call
    {0x11, 0x11, {Operand::Index, all, 0}},                  // call_indirect
    {0x18, 0x18, {Operand::Index, 0, 0, Nesting::Closes}},   // delegate
    {0x19, 0x19, {Operand::None, 0, 0, Nesting::Turns}},     // catch_all
    {0x1a, 0x1a, {Operand::None, 1, 0}},                     // drop
    {0x1b, 0x1b, {Operand::None, 3, 1}},                     // select
    {0x20, 0x20, {Operand::Local, 0, 1}},                    // local.get
    {0x21, 0x21, {Operand::Local, 1, 0}},                    // local.set
    {0x22, 0x22, {Operand::Local, 1, 1}},                    // local.tee
    {0x23, 0x23, {Operand::Index, 0, 1}},                    // global.get
    {0x24, 0x24, {Operand::Index, 1, 0}},                    // global.set
    {0x28, 0x35, {Operand::Alignment, 1, 1}},                // loads
    {0x36, 0x3e, {Operand::Alignment, 2, 0}},                // stores
    {0x41, 0x42, {Operand::Constant, 0, 1}},                 // integers
    {0x44, 0x44, {Operand::Float, 0, 1}},                    // f64.const
    {0x45, 0xc4, {Operand::None, 1, 1}},                     // unary operators and conversions
    {0x46, 0x4f, {Operand::None, 2, 1}},                     // binary operators
    {0x51, 0x66, {Operand::None, 2, 1}},
    {0x6a, 0x78, {Operand::None, 2, 1}},
    {0x7c, 0x8a, {Operand::None, 2, 1}},
    {0xa0, 0xa6, {Operand::None, 2, 1}},
    {0xfc, 0xfc, {Operand::Index, 0, 0}},  // bulk memory, saturating conversions
};

struct OpcodeTable {
  Traits of[256];
};

constexpr OpcodeTable opcode_table = [] {
  OpcodeTable table{};
  for (const OpcodeRange& range : opcode_ranges)
    for (int opcode = range.first; opcode <= range.last; opcode++) table.of[opcode] = range.traits;
  return table;
}();

}  // namespace packing
