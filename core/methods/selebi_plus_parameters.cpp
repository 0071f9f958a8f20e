#include "core/methods/selebi_plus_parameters.h"

#include "core/base/message.h"

namespace selebi {

const SelebiPlusParameters& selebiPlusParameters() {
    const char* const attacks = translatable("Core", "Attacks");
    const char* const between = translatable("Core", "Between attacks");
    static const SelebiPlusParameters parameters{
        {.key = "attack-sensitivity",
         .label = translatable("Core", "Sensitivity"),
         .group = attacks,
         .help = translatable("Core", "How readily a rise in the sound counts as an attack. Lower "
                                      "it if soft notes turn hard; raise it if ghost notes blur."),
         .unit = "%",
         .minimum = 0,
         .maximum = 100,
         .defaultValue = 70},
        {.key = "attack-length",
         .label = translatable("Core", "Attack length"),
         .group = attacks,
         .help = translatable("Core", "How much of each hit is kept at its own speed. Longer keeps "
                                      "more of a drum's body; shorter disturbs held notes less."),
         .unit = "ms",
         .scale = Parameter::Scale::Logarithmic,
         .minimum = 4,
         .maximum = 60,
         .defaultValue = 11},
        {.key = "hit-body",
         .label = translatable("Core", "Hit body"),
         .group = attacks,
         .help =
             translatable("Core", "How much of a hit is kept at its own speed where no voice or "
                                  "other moving sound is held across it. At 0, drums grow "
                                  "longer with the music."),
         .unit = "ms",
         .minimum = 0,
         .maximum = 120,
         .defaultValue = 50,
         .sinceFormat = 2,
         .earlierValue = 0},
        {.key = "near-voice",
         .label = translatable("Core", "Near voice"),
         .group = between,
         .help = translatable("Core", "Keeps a voice or wind instrument that sounds alone from "
                                      "turning distant. It leaves mixes as they are. Lower it if "
                                      "a voice turns buzzy."),
         .unit = "%",
         .minimum = 0,
         .maximum = 100,
         .defaultValue = 100,
         .sinceFormat = 2,
         .earlierValue = 0},
        {.key = "natural-noise",
         .label = translatable("Core", "Natural noise"),
         .group = between,
         .help = translatable("Core", "Keeps hiss, rain and reverberation from ringing when they "
                                      "are stretched. Turn it off if cymbals or strings turn "
                                      "breathy."),
         .scale = Parameter::Scale::Choice,
         .defaultValue = 1,
         .choices = {{"off", translatable("Core", "Off")}, {"on", translatable("Core", "On")}},
         .sinceFormat = 2,
         .earlierValue = 0}};
    return parameters;
}

} // namespace selebi
