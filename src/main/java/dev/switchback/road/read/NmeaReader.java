package dev.switchback.road.read;

import dev.switchback.road.trace.Piece;
import dev.switchback.road.trace.Trace;
import dev.switchback.support.Words;
import java.io.IOException;
import java.io.Reader;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;

/**
 * Reads a receiver's NMEA 0183 sentences, from any talker, with anything between them. A receiver
 * gives each fix in several kinds of sentence, of which one is taken.
 */
final class NmeaReader {
  private static final int LONGEST_SENTENCE = 200;

  /** The kinds that hold a position, and the fields in which they hold what. */
  private enum Sentence {
    GGA(1, 2, 6, '0', 9),
    GNS(1, 2, 6, 'N', 9),
    RMC(1, 3, 2, 'V', -1),
    GLL(5, 1, 6, 'V', -1);
    final int time, latitude, status, height;
    final char noFix;

    Sentence(int time, int latitude, int status, char noFix, int height) {
      this.time = time;
      this.latitude = latitude;
      this.status = status;
      this.noFix = noFix;
      this.height = height;
    }
  }

  private static final class Fixes {
    final Trace trace = new Trace(true);
    int blank, garbled;
  }

  private final Map<Sentence, Fixes> kinds = new EnumMap<>(Sentence.class);
  private boolean checksummed;

  private NmeaReader() {}

  static void read(Reader source, Lines lines) throws IOException {
    NmeaReader reader = new NmeaReader();
    StringBuilder sentence = new StringBuilder();
    char[] chunk = new char[1 << 13];
    for (int count = source.read(chunk); count >= 0; count = source.read(chunk)) {
      for (int i = 0; i < count; i++) {
        char c = chunk[i];
        if (c == '$' || c < ' ') {
          reader.take(sentence);
          sentence.setLength(0);
        }
        if (c == '$' || (!sentence.isEmpty() && sentence.length() < LONGEST_SENTENCE)) {
          sentence.append(c);
        }
      }
    }
    if (reader.checksummed && !sentence.isEmpty() && sentence.indexOf("*") < 0) {
      lines.damaged("the file is cut short");
    } else {
      reader.take(sentence);
    }
    reader.finish(lines);
  }

  private void take(StringBuilder text) {
    for (Sentence kind : Sentence.values()) {
      if (text.length() > 7
          && text.charAt(6) == ','
          && kind.name().contentEquals(text.subSequence(3, 6))) {
        take(kind, text.toString(), kinds.computeIfAbsent(kind, unused -> new Fixes()));
      }
    }
  }

  private void take(Sentence kind, String text, Fixes fixes) {
    int star = text.indexOf('*');
    checksummed |= star >= 0;
    String[] fields = text.substring(0, star < 0 ? text.length() : star).split(",", -1);
    if ((star < 0 ? checksummed : !isSound(text, star)) || fields.length < kind.latitude + 4) {
      fixes.garbled++;
      return;
    }
    double latitude = degrees(fields, kind.latitude);
    double longitude = degrees(fields, kind.latitude + 2);
    if (Double.isNaN(latitude + longitude) || isVoid(field(fields, kind.status), kind)) {
      fixes.blank++;
    } else {
      Lines.addTo(
          fixes.trace,
          longitude,
          latitude,
          Cells.number(field(fields, kind.height)),
          Times.ofDigits(Cells.number(field(fields, kind.time))));
    }
  }

  /** GNS has a letter for each family of satellites. */
  private static boolean isVoid(String status, Sentence kind) {
    return !status.isEmpty() && status.chars().allMatch(c -> c == kind.noFix);
  }

  private static String field(String[] fields, int index) {
    return index >= 0 && index < fields.length ? fields[index] : "";
  }

  private static double degrees(String[] fields, int index) {
    return Cells.signed(
        Cells.fromDegreesAndMinutes(Cells.number(fields[index])), fields[index + 1]);
  }

  private static boolean isSound(String text, int star) {
    int sum = 0;
    for (int i = 1; i < star; i++) {
      sum ^= text.charAt(i);
    }
    return text.regionMatches(true, star + 1, HexFormat.of().toHexDigits((byte) sum), 0, 2);
  }

  /** A kind with heights is taken unless it has under half as many fixes as another. */
  private void finish(Lines lines) {
    kinds.entrySet().stream()
        .max(
            Comparator.comparingInt(
                entry -> entry.getValue().trace.size() * (entry.getKey().height < 0 ? 1 : 2)))
        .map(Map.Entry::getValue)
        .ifPresent(
            fixes -> {
              lines.skipped(fixes.blank);
              lines.addLine(new Piece(fixes.trace, "", Piece.Kind.JOURNEY, 0));
              if (fixes.garbled > 0) {
                lines.explainAbsence("its NMEA sentences fail their checksums");
                lines.note(
                    "skipped "
                        + Words.count(fixes.garbled, "garbled sentence", "garbled sentences"));
              }
            });
  }
}
