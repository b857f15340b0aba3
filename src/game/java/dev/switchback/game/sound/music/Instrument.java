package dev.switchback.game.sound.music;

import dev.switchback.game.sound.dsp.Wavetable;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The settings of a pitched {@link Voice}. {@code assets/music/README.md} gives each one's meaning
 * and unit.
 */
record Instrument(
    Wavetable wave,
    double detune,
    Envelope envelope,
    Tone tone,
    Modulation modulation,
    double vibrato,
    double scoop,
    double breath)
    implements Timbre {
  private static final Set<String> KEYS =
      Set.of(
          "wave", "detune", "attack", "decay", "sustain", "release", "cutoff", "sweep", "fall",
          "damping", "ratio", "index", "strike", "vibrato", "scoop", "breath");

  /** The ADSR envelope of a note's loudness. */
  record Envelope(double attack, double decay, double sustain, double release) {}

  /** The low-pass filter, and how fast it and the modulation close after a note begins. */
  record Tone(double cutoff, double sweep, double fall, double damping) {}

  /** A sine that bends the wave's phase, as in an FM synthesiser. */
  record Modulation(double ratio, double index, double strike) {}

  /** Reads a line of a name and its settings. */
  static Instrument read(ScoreLine line) {
    ScoreLine.Options set = line.options(1, KEYS);
    return new Instrument(
        new Wavetable(harmonics(line, set.word("wave", "1"))),
        set.number("detune", 0, 50, 0),
        new Envelope(
            set.number("attack", 0.001, 5, 0.003),
            set.number("decay", 0.01, 20, 1),
            set.number("sustain", 0, 1, 1),
            set.number("release", 0.005, 5, 0.03)),
        new Tone(
            set.number("cutoff", 50, 20_000, 12_000),
            set.number("sweep", -4, 6, 0),
            set.number("fall", 0.005, 5, 0.2),
            set.number("damping", 0.2, 2, 1.3)),
        new Modulation(
            set.number("ratio", 0.5, 16, 1),
            set.number("index", 0, 5, 0),
            set.number("strike", 0, 5, 0)),
        set.number("vibrato", 0, 100, 0),
        set.number("scoop", -1200, 1200, 0),
        set.number("breath", 0, 1, 0));
  }

  private static double[] harmonics(ScoreLine line, String wave) {
    IntStream all = IntStream.rangeClosed(1, Wavetable.MAX_HARMONICS);
    return switch (wave) {
      case "saw" -> all.mapToDouble(k -> 1.0 / k).toArray();
      case "square" -> all.mapToDouble(k -> (double) (k % 2) / k).toArray();
      case "pulse" -> all.mapToDouble(k -> Math.sin(0.22 * Math.PI * k) / k).toArray();
      default ->
          Arrays.stream(wave.split(",", -1)).mapToDouble(h -> line.number(h, 0, 1)).toArray();
    };
  }
}
