package dev.switchback.game.sound.music;

import dev.switchback.game.sound.dsp.Signal;
import java.util.Set;

/**
 * One player in a piece, and its place in the mix.
 *
 * @param width how far its notes fan out from its pan
 * @param hall the share that goes to the reverb
 * @param echo the share that goes to the echo
 * @param gate the share of each note's length for which it is held
 * @param pump the share by which it ducks on each beat, as under a side-chain compressor
 * @param around the pitch near which notes that are taken from the chord lie
 */
record Part(
    String name,
    Timbre timbre,
    double gain,
    double pan,
    double width,
    double hall,
    double echo,
    double gate,
    double pump,
    int around) {
  private static final Set<String> KEYS =
      Set.of("level", "pan", "width", "hall", "echo", "gate", "pump", "around");

  /** Reads {@code part NAME TIMBRE} and its settings. */
  static Part read(ScoreLine line, Timbre timbre) {
    ScoreLine.Options set = line.options(3, KEYS);
    return new Part(
        line.word(1),
        timbre,
        Signal.gain(set.number("level", -60, 0, -20)),
        set.number("pan", -1, 1, 0),
        set.number("width", 0, 1, 0),
        set.number("hall", 0, 1, 0),
        set.number("echo", 0, 1, 0),
        set.number("gate", 0.1, 1, 0.92),
        set.number("pump", 0, 1, 0),
        line.pitch(set.word("around", "E4")));
  }
}
