#include "homework/draws/real_words.hpp"

#include <algorithm>
#include <bit>

#include "homework/model/task.hpp"

namespace codetree {
namespace {

// Draws depend on each word and on their order. The French ones need no accent.
constexpr std::string_view english_words =
    "AN AS AT IN IS IT NO ON OR SO TO AIR ALL AND ANT ARE ART ATE EAR EAT END HAT HEN HER ITS LET NET NOT "
    "OIL ONE RAN RAT RED SAT SEA SEE SET SIT SUN TEA TEN THE TIE TIN TOE TOO AREA DATA DATE DEER DOOR "
    "EAST HEAR HEAT HERE IDEA INTO IRON LANE LAST LATE LESS LINE LION LIST NEAR NEAT NEST NINE NOON NOSE "
    "NOTE RAIL RAIN RARE READ REAL REST RISE ROAD ROOT ROSE SAIL SALT SAND SEAL SEAT SEED SEEN SENT SITE "
    "SOIL SOON SORT STAR TAIL TALE TALL TELL TENT TEST THAT THEN TOOL TREE ARENA EARTH ENTER ERROR HEART "
    "HORSE INNER LEARN LEAST NOISE NORTH ONION OTTER RAISE RATIO RINSE ROAST SENSE SHEET SHORE SLATE "
    "SNAIL STAIR STARE START STATE STEEL STONE STORE TASTE TEETH THERE THESE THREE TITLE TOAST TOOTH "
    "TOTAL TRAIL TRAIN TREAT TREND ARREST ARTIST ASSERT ATTEND BANANA DESERT DINNER EASIER EASTER ENTIRE "
    "ESTATE INSERT INSIDE ISLAND LESSON LETTER LINEAR LISTEN LITTLE NATION RAISIN RATHER RATTLE READER "
    "REASON RESIST RESORT RETAIN ROTATE SAILOR SEASON SENIOR SENSOR SERIES SETTLE SILENT SISTER STREET "
    "STRESS TALENT TENNIS ADDRESS ANTENNA DESSERT EASTERN INITIAL INSTANT INTENSE LANTERN NEAREST RELEASE "
    "RESTART RESTORE SESSION STARTER STATION TENSION TERRAIN THEATRE TOASTER TORRENT TRAINER INTEREST "
    "INTERNET ROTATION SEASHORE TORTOISE ATTENTION ESSENTIAL ENTERTAIN ASSISTANT";
constexpr std::string_view french_words =
    "AS AU CE DE DU EN ET IL LA LE LU NE NI ON OR OU SA SE SI TA TE UN AIR AMI ANS ART EAU EST LAC LES "
    "LIT LOI MER MOT MUR NET NID OIE OSE RAT RIT ROI RUE SEL SES SOL SON SUR TAS TES TIR TON TRI UNE AILE "
    "AIRE AMIE ANSE ASIE AUTO CAVE CIEL DAME DATE DENT ELLE LAIT LAME LIEN LIEU LION LIRE LOIN LUNE MAIN "
    "MARE MENU MIEL MINE MOIS NOIR NOTE NOUS NUIT ONDE OURS RAIL RAME RARE RIEN RIRE RITE ROSE ROUE RUSE "
    "SANS SEAU SENS SEUL SITE SOIE SOIN SOIR SORT TARD TEST TOIT TOUR TOUS TOUT TROU AINSI ALLER ALORS "
    "AMANDE ASTRE AUSSI AUTRE CARTE CLASSE DANSE ENTRE ESSAI LAINE LASSO LENTE LISTE LITRE LOTUS LUTIN "
    "MAIRE MARIN MASSE MATIN MELON NATTE NOTRE OASIS ORTIE OTARIE OUEST OUTIL RADAR REINE RENNE RESTE "
    "ROUTE RUSSE SALLE SALON SATIN SERRE SORTE SOURIS SUITE TALON TANTE TARTE TASSE TENTE TERRE TISSU "
    "TITRE TOILE TONNE TRAIN TRAIT TRIER TROIS USINE UTILE ALERTE ANANAS ANNEAU ASSISE ATTENTE AURORE "
    "AUTEUR AUTOUR BANANE CANARD CASSIS CERISE CITRON ENTIER ERREUR LAITUE LETTRE LOUTRE MARRON MOMENT "
    "MOUTON NATION NATURE ORTEIL RAISIN RAISON RELIER RENARD RESTER RETARD RETOUR ROSEAU SAISIR SAISON "
    "SEMAINE SERRURE SIESTE SOLEIL SONNER SORTIE SORTIR STATUE TATOU TENNIS TIROIR TISANE TORTUE TRESSE "
    "TRISTE TRUITE ANTENNE ARTISAN ARTISTE ATELIER CAROTTE INSTANT INTENSE LESSIVE LUNETTE NOISETTE "
    "OREILLE RECETTE RESSORT ROUTINE SENTIER SESSION SOURIRE STATION TARTINE TAUREAU TERRAIN TERRIER "
    "TORRENT TRAITER TROUSSE ASSIETTE CASSETTE INTERNET LANTERNE RUISSEAU SONNETTE TERRASSE TONNERRE "
    "TROTTOIR ENTRETIEN ESSENTIEL ATTENTION TERRESTRE";

// A bit for each letter, and one for the space.
using SignSet = std::uint32_t;
constexpr SignSet space_bit = 1U << 26;

struct RealWord {
  std::string spelling;
  SignSet signs = 0;
};

std::vector<RealWord> with_signs(std::string_view list) {
  std::vector<RealWord> words;
  for (const std::string& spelling : split_names(list)) {
    words.push_back({spelling});
    for (const char letter : spelling) words.back().signs |= 1U << (letter - 'A');
  }
  return words;
}

// Adds words while they fit. It may stop short of the length.
RealWord run_of_words(Random& random, const std::vector<RealWord>& words, int length, int symbols,
                      int leaning) {
  constexpr int shortest_word = 2;
  const char favourite = "EETS"[random.below(4)];
  const auto favour = [favourite](const RealWord* word) {
    return std::count(word->spelling.begin(), word->spelling.end(), favourite);
  };
  RealWord text;
  // Each pass is over the words that fitted in the last.
  std::vector<const RealWord*> fitting;
  fitting.reserve(words.size());
  for (const RealWord& word : words) fitting.push_back(&word);
  for (const RealWord* chosen = nullptr; std::ssize(text.spelling) < length;) {
    const int room = length - static_cast<int>(text.spelling.size());
    std::erase_if(fitting, [&](const RealWord* word) {
      const int left = room - static_cast<int>(word->spelling.size());
      return word == chosen || (left != 0 && left <= shortest_word) ||
             std::popcount(text.signs | word->signs | (left > 0 ? space_bit : 0)) > symbols;
    });
    if (fitting.empty()) break;
    // The later of two, and so the longer, or the text would be mostly articles.
    const std::size_t first = random.below(fitting.size());
    chosen = fitting[std::max(first, random.below(fitting.size()))];
    for (int tries = 0; tries < leaning; ++tries) {
      const RealWord* const other = fitting[random.below(fitting.size())];
      if (favour(other) > favour(chosen)) chosen = other;
    }
    text.spelling += chosen->spelling;
    text.signs |= chosen->signs;
    if (std::ssize(text.spelling) == length) break;
    text.spelling += ' ';
    text.signs |= space_bit;
  }
  return text;
}

}  // namespace

std::optional<std::string> real_words(Random& random, Language language, int length, int symbols,
                                      int leaning) {
  constexpr int draws_per_bound = 40;
  constexpr int most_symbols = 27;
  static const std::vector<RealWord> lists[] = {with_signs(english_words), with_signs(french_words)};
  for (int bound = symbols; bound <= most_symbols; ++bound) {
    RealWord kept;
    for (int draw = 0; draw < draws_per_bound; ++draw) {
      RealWord text = run_of_words(random, lists[static_cast<int>(language)], length, bound, leaning);
      if (std::ssize(text.spelling) != length) continue;
      if (std::popcount(text.signs) == bound) return text.spelling;
      if (std::popcount(text.signs) > std::popcount(kept.signs)) kept = std::move(text);
    }
    if (kept.signs != 0) return kept.spelling;
  }
  return std::nullopt;
}

}  // namespace codetree
