package dev.switchback.game.sound.music;

import static dev.switchback.game.sound.music.Chord.OCTAVE;

import dev.switchback.support.SeededRandom;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns one part's written bars into notes, against the chords. */
final class Performer {
  private static final double ACCENT_VELOCITY = 1;
  private static final double USUAL_VELOCITY = 0.8;
  private static final double SOFT_VELOCITY = 0.45;

  /** Each note loses a random share of its velocity, up to this. */
  private static final double UNEVENNESS = 0.1;

  /** Semitones between the high, middle and low drums of a set. */
  private static final int DRUM_SPACING = 5;

  /** A chord that is at least this long follows changes of harmony; a shorter one is a stab. */
  private static final int HELD_CHORD_STEPS = 8;

  final List<Note> notes = new ArrayList<>();

  private final Part part;
  private final List<Chord> chords;
  private final SeededRandom random;
  private int barStart;
  private @Nullable Chord voiced;
  private List<Integer> voicing = List.of();

  /** How many of the latest notes a tie would lengthen. */
  private int sounding;

  Performer(Part part, List<Chord> chords) {
    this.part = part;
    this.chords = chords;
    random = new SeededRandom(part.name().hashCode());
  }

  /** Plays the next bar, or with null rests through it. */
  void play(@Nullable Bar bar) {
    if (bar == null) {
      sounding = 0;
    } else if (part.timbre() instanceof Drum) {
      drum(bar);
    } else {
      bar.items().forEach(item -> play(bar, item));
    }
    barStart += Score.STEPS_A_BAR;
  }

  private void drum(Bar bar) {
    String strokes = bar.strokes();
    for (int step = 0; step < strokes.length(); step++) {
      char stroke = strokes.charAt(step);
      int start = barStart + step;
      switch (stroke) {
        case '.' -> {}
        case 'X' -> add(start, 1, 0, ACCENT_VELOCITY, 0);
        case 'x' -> add(start, 1, 0, USUAL_VELOCITY, 0);
        case 'o' -> add(start, 1, 0, SOFT_VELOCITY, 0);
        case '1', '2', '3' ->
            add(start, 1, ('2' - stroke) * DRUM_SPACING, USUAL_VELOCITY, stroke - '2');
        default -> throw bar.line().error(Words.quote("" + stroke) + " is not a stroke");
      }
    }
  }

  private void play(Bar bar, Bar.Item item) {
    String word = item.word();
    if (word.equals("~")) {
      notes.subList(notes.size() - sounding, notes.size()).replaceAll(n -> n.longer(item.length()));
      return;
    }
    if (word.startsWith("*") && item.length() >= HELD_CHORD_STEPS) {
      followChords(bar, item);
    } else {
      strike(bar, item);
    }
  }

  /** Strikes a held chord afresh wherever the harmony changes under it. */
  private void followChords(Bar bar, Bar.Item item) {
    int end = item.start() + item.length();
    for (int from = item.start(), to = from + 1; from < end; to++) {
      if (to == end || !chords.get(barStart + to).equals(chords.get(barStart + from))) {
        strike(bar, new Bar.Item(item.word(), from, to - from));
        from = to;
      }
    }
  }

  private void strike(Bar bar, Bar.Item item) {
    String word = item.word();
    double velocity =
        word.endsWith("!") ? ACCENT_VELOCITY : word.endsWith("?") ? SOFT_VELOCITY : USUAL_VELOCITY;
    int start = barStart + item.start();
    List<Integer> pitches = new ArrayList<>();
    for (String name :
        word.substring(0, word.length() - (velocity == USUAL_VELOCITY ? 0 : 1)).split("\\+", -1)) {
      pitches.addAll(pitches(bar, name, start));
    }
    sounding = pitches.size();
    for (int i = 0; i < sounding; i++) {
      // A chord fans out from left to right, and single notes take the sides in turn.
      double side = sounding > 1 ? 2.0 * i / (sounding - 1) - 1 : 2 * (notes.size() % 2) - 1;
      add(start, item.length(), pitches.get(i), velocity, side);
    }
  }

  private List<Integer> pitches(Bar bar, String name, int step) {
    Chord chord = chords.get(step);
    int bass = chord.bassNear(part.around());
    return switch (name) {
      case "-" -> List.of();
      case "*" -> voicing(chord);
      case "R" -> List.of(bass);
      case "O" -> List.of(bass + OCTAVE);
      case "T" -> List.of(chord.toneFrom(1, bass));
      case "V" -> List.of(chord.toneFrom(2, bass));
      case "S" -> List.of(chord.toneFrom(3, bass + 1));
      case "N" -> List.of(leadingNote(step));
      case "1", "2", "3", "4", "5", "6", "7", "8" -> {
        List<Integer> tones = voicing(chord);
        int index = Integer.parseInt(name) - 1;
        yield List.of(tones.get(index % tones.size()) + OCTAVE * (index / tones.size()));
      }
      default -> List.of(bar.line().pitch(name) + bar.shift());
    };
  }

  /** A semitone below where the bass will be on the next beat, or the fifth if it stays. */
  private int leadingNote(int step) {
    int beat = (step / Score.STEPS_A_BEAT + 1) * Score.STEPS_A_BEAT;
    int now = chords.get(step).bassNear(part.around());
    int next = chords.get(Math.min(beat, chords.size() - 1)).bassNear(part.around());
    return next == now ? chords.get(step).toneFrom(2, now) : next - 1;
  }

  private List<Integer> voicing(Chord chord) {
    if (!chord.equals(voiced)) {
      voicing = chord.voice(voicing, part.around());
      voiced = chord;
    }
    return voicing;
  }

  private void add(int start, int length, int pitch, double velocity, double side) {
    notes.add(
        new Note(part, start, length, pitch, velocity * (1 - UNEVENNESS * random.unit()), side));
  }
}
