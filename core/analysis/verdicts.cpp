#include "analysis/verdicts.hpp"

namespace codetree {

Message prefix_fault(const Symbols& symbols, const Codewords& codewords, const Signs& signs,
                     std::pair<int, int> pair) {
  const auto [shorter, longer] = pair;
  return {codewords[shorter] == codewords[longer] ? "equal-codewords"_code : "prefix-pair"_code,
          {{"first", symbols[shorter]},
           {"second", symbols[longer]},
           {"firstWord", signs.write(codewords[shorter])},
           {"secondWord", signs.write(codewords[longer])}}};
}

CodeFaults find_faults(const Source& source, const Codewords& codewords, const Signs& signs,
                       const CodeClasses& classes) {
  CodeFaults faults;
  faults.optimal = classes.ambiguity ? Message("ambiguous-code"_code,
                                               {{"digits", excerpt(signs.write(classes.ambiguity->digits))}})
                                     : find_improvement(source, codewords, signs);
  faults.huffman = classes.prefix_pair ? prefix_fault(source.symbols, codewords, signs, *classes.prefix_pair)
                                       : find_wrong_merge(source, codewords, signs);
  if (signs.radix() == 2)
    faults.shannon_fano = classes.prefix_pair ? faults.huffman : find_wrong_cut(source, codewords, signs);
  return faults;
}

}  // namespace codetree
