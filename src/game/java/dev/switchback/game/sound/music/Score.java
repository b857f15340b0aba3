package dev.switchback.game.sound.music;

import dev.switchback.game.sound.dsp.MusicPlayback;
import dev.switchback.support.Assets;
import dev.switchback.support.InputFile;
import java.util.List;

/** A piece with every note worked out. Immutable. */
public final class Score {
  /** A step is a sixteenth note. */
  static final int STEPS_A_BEAT = 4;

  static final int STEPS_A_BAR = 16;

  private static final String FOLDER = "assets/music/";

  public final String title;

  /** In order of starting. */
  final List<Note> notes;

  /** The harmony at each step. */
  final List<Chord> chords;

  final double stepSeconds;

  /** The share of a step by which every second one is late. */
  private final double swing;

  Score(String title, double tempo, double swing, List<Note> notes, List<Chord> chords) {
    this.title = title;
    this.swing = swing;
    this.notes = List.copyOf(notes);
    this.chords = List.copyOf(chords);
    stepSeconds = 60 / tempo / STEPS_A_BEAT;
  }

  /** The names of the game's pieces for one use: {@code menu} or {@code drive}. */
  public static List<String> names(String use) {
    return lines("playlist").stream()
        .filter(line -> line.word(0).equals(use))
        .map(line -> line.word(1))
        .toList();
  }

  /** Reads one of the game's pieces. */
  public static Score named(String name) {
    return ScoreReader.read(lines(name), lines("instruments"));
  }

  static List<ScoreLine> lines(String name) {
    String file = FOLDER + name + ".txt";
    return ScoreLine.split(file, InputFile.decode(Assets.bytes(file)));
  }

  /** Starts it from the beginning. */
  public MusicPlayback play() {
    return new Sequencer(this);
  }

  /** The time at which a step begins. */
  double secondsAt(int step) {
    return (step + swing * (step % 2)) * stepSeconds;
  }

  /** To the end of the last bar. */
  double seconds() {
    return secondsAt(chords.size());
  }
}
