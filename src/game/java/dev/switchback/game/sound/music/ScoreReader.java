package dev.switchback.game.sound.music;

import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the format that {@code assets/music/README.md} describes. */
final class ScoreReader {
  private static final String CHORDS = "chords";
  private static final int MAX_BARS = 64;
  private static final int WIDEST_SHIFT_SEMITONES = 24;

  /** One playing of a section, transposed up by {@code shift} semitones. */
  private record FormEntry(ScoreSection section, int shift) {}

  private final List<ScoreLine> instruments;
  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final Map<String, ScoreSection> sections = new HashMap<>();
  private final List<FormEntry> form = new ArrayList<>();
  private @Nullable ScoreSection open;
  private String title = "";

  /** Beats a minute. */
  private double tempo = 120;

  private double swing;

  private ScoreReader(List<ScoreLine> instruments) {
    this.instruments = instruments;
  }

  static Score read(List<ScoreLine> lines, List<ScoreLine> instruments) {
    ScoreReader reader = new ScoreReader(instruments);
    lines.forEach(reader::take);
    return reader.arrange();
  }

  private void take(ScoreLine line) {
    switch (line.word(0)) {
      case "title" -> title = String.join(" ", line.from(1));
      case "tempo" -> tempo = line.number(line.word(1), 30, 300);
      case "swing" -> swing = line.number(line.word(1), 0, 0.5);
      case "part" -> parts.put(line.word(1), Part.read(line, timbre(line, line.word(2))));
      case "pattern" -> begin(line, 0, line.from(2));
      case "section" -> begin(line, (int) line.number(line.word(2), 1, MAX_BARS), line.from(3));
      case "first" -> open(line).begin(staff(line, line.word(1)), Bar.split(line, 2));
      case "last" -> open(line).end(staff(line, line.word(1)), Bar.split(line, 2));
      case "mute" -> line.from(1).forEach(part -> open(line).mute(staff(line, part)));
      case "play" -> line.from(1).forEach(word -> form.add(entry(line, word)));
      default -> write(line, staff(line, line.word(0)));
    }
  }

  private Timbre timbre(ScoreLine line, String name) {
    Optional<Timbre> drum =
        Arrays.stream(Drum.values()).filter(d -> Words.lower(d).equals(name)).findAny().map(d -> d);
    return drum.or(
            () ->
                instruments.stream()
                    .filter(i -> i.word(0).equals(name))
                    .findAny()
                    .map(Instrument::read))
        .orElseThrow(() -> line.error("there is no instrument " + Words.quote(name)));
  }

  private void begin(ScoreLine line, int bars, List<String> included) {
    ScoreSection section = new ScoreSection(line, bars);
    included.forEach(name -> section.include(section(line, name)));
    sections.put(line.word(1), section);
    open = section;
  }

  private void write(ScoreLine line, String part) {
    if (line.word(1).equals("=")) {
      int shift = line.from(3).isEmpty() ? 0 : shift(line, line.word(3));
      open(line).copy(part, staff(line, line.word(2)), shift);
    } else {
      open(line).write(part, Bar.split(line, 1));
    }
  }

  private FormEntry entry(ScoreLine line, String word) {
    int plus = word.indexOf('+');
    return plus < 0
        ? new FormEntry(section(line, word), 0)
        : new FormEntry(section(line, word.substring(0, plus)), shift(line, word.substring(plus)));
  }

  private static int shift(ScoreLine line, String word) {
    return (int) line.number(word, -WIDEST_SHIFT_SEMITONES, WIDEST_SHIFT_SEMITONES);
  }

  private ScoreSection open(ScoreLine line) {
    if (open == null) {
      throw line.error("notes must follow a section or a pattern");
    }
    return open;
  }

  private ScoreSection section(ScoreLine line, String name) {
    ScoreSection section = sections.get(name);
    if (section == null) {
      throw line.error("there is no section or pattern " + Words.quote(name) + " above");
    }
    return section;
  }

  private String staff(ScoreLine line, String name) {
    if (!name.equals(CHORDS) && !parts.containsKey(name)) {
      throw line.error("there is no part " + Words.quote(name) + " above");
    }
    return name;
  }

  private Score arrange() {
    List<Chord> chords = new ArrayList<>();
    form.forEach(entry -> harmonise(entry, chords));
    List<Note> notes = new ArrayList<>();
    for (Part part : parts.values()) {
      Performer performer = new Performer(part, chords);
      for (FormEntry entry : form) {
        for (int index = 0; index < entry.section.bars; index++) {
          Bar bar = entry.section.bar(part.name(), index);
          performer.play(bar == null ? null : bar.shifted(entry.shift));
        }
      }
      notes.addAll(performer.notes);
    }
    notes.sort(Comparator.comparingInt(Note::start));
    return new Score(title, tempo, swing, notes, chords);
  }

  private static void harmonise(FormEntry entry, List<Chord> chords) {
    for (int index = 0; index < entry.section.bars; index++) {
      Bar bar = entry.section.bar(CHORDS, index);
      if (bar == null) {
        throw entry.section.heading.error("this section has no chords");
      }
      for (Bar.Item item : bar.items()) {
        Chord chord = Chord.read(bar.line(), item.word(), entry.shift);
        for (int step = 0; step < item.length(); step++) {
          chords.add(chord);
        }
      }
    }
  }
}
