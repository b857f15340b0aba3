package dev.switchback.road.read;

import static dev.switchback.road.trace.Trace.Channel.HEIGHT;
import static dev.switchback.road.trace.Trace.Channel.SECONDS;

import dev.switchback.road.trace.Piece;
import dev.switchback.road.trace.Trace;
import dev.switchback.support.Words;
import java.io.IOException;
import java.io.Reader;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a receiver's NMEA 0183 sentences, from any talker, with anything between them. A receiver
 * gives each fix in several kinds of sentence, of which one is taken. An Android GNSS log has rows
 * of fixes, with or without NMEA between them.
 */
final class NmeaReader {
  /** A row of an Android log: its provider, latitude, longitude, height and other fields. */
  static final Pattern ANDROID_FIX =
      Pattern.compile("(?m)^Fix,(\\w+),([-\\d.]+),([-\\d.]+),([^,]*)(?:,.*?,(\\d{13})\\b)?");

  private static final int MAX_SENTENCE_CHARS = 200;

  /** The field of an RMC sentence that holds the date, as ddmmyy. */
  private static final int DATE_FIELD = 9;

  /**
   * The kinds of sentence that hold a position, with the index of each field; -1 for one that it
   * lacks.
   */
  private enum Sentence {
    GGA(1, 2, 6, '0', 9),
    GNS(1, 2, 6, 'N', 9),
    RMC(1, 3, 2, 'V', -1),
    GLL(5, 1, 6, 'V', -1);
    final int time;
    final int latitude;
    final int status;
    final int height;

    /** The status that means "no fix". */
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
    int blank;
    int garbled;
  }

  private final Map<Sentence, Fixes> kinds = new EnumMap<>(Sentence.class);
  private final Fixes androidGps = new Fixes();
  private final Fixes androidFused = new Fixes();
  private final LooseHeights heights = new LooseHeights();
  private boolean checksummed;

  /** Seconds from 1970 to the start of the log's first day; 0 until a date is read. */
  private double firstMidnight;

  /** The same for its latest day. */
  private double midnight;

  private double timeOfDay;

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
        if (c >= ' ' && sentence.length() < MAX_SENTENCE_CHARS) {
          sentence.append(c);
        }
      }
    }
    if (reader.checksummed && sentence.indexOf("$") == 0 && sentence.indexOf("*") < 0) {
      lines.damaged("the file is cut short");
    } else {
      reader.take(sentence);
    }
    reader.finish(lines);
  }

  private void take(StringBuilder text) {
    if (text.isEmpty() || text.charAt(0) != '$') {
      takeAndroidFix(text);
      return;
    }
    for (Sentence kind : Sentence.values()) {
      if (text.length() > 7
          && text.charAt(6) == ','
          && kind.name().contentEquals(text.subSequence(3, 6))) {
        take(kind, text.toString(), kinds.computeIfAbsent(kind, unused -> new Fixes()));
      }
    }
  }

  /** Fixes from the network are hundreds of metres out, and are never taken. */
  private void takeAndroidFix(CharSequence text) {
    Matcher row = ANDROID_FIX.matcher(text);
    if (row.lookingAt() && !row.group(1).matches("(?i)nlp|network")) {
      double latitude = Cells.number(row.group(2));
      double longitude = Cells.number(row.group(3));
      if (!Double.isNaN(latitude + longitude)) {
        Lines.addTo(
            (row.group(1).equalsIgnoreCase("gps") ? androidGps : androidFused).trace,
            longitude,
            latitude,
            Cells.number(row.group(4)),
            row.group(5) == null ? Double.NaN : Cells.number(row.group(5)) / 1000);
      }
    }
  }

  private void take(Sentence kind, String text, Fixes fixes) {
    int star = text.indexOf('*');
    checksummed |= star >= 0;
    String[] fields = text.substring(0, star < 0 ? text.length() : star).split(",", -1);
    if ((star < 0 ? checksummed : !hasValidChecksum(text, star))
        || fields.length < kind.latitude + 4) {
      fixes.garbled++;
      return;
    }
    double latitude = degrees(fields, kind.latitude);
    double longitude = degrees(fields, kind.latitude + 2);
    if (Double.isNaN(latitude + longitude) || meansNoFix(field(fields, kind.status), kind)) {
      fixes.blank++;
    } else {
      double height = Cells.number(field(fields, kind.height));
      double seconds =
          seconds(field(fields, kind.time), kind == Sentence.RMC ? field(fields, DATE_FIELD) : "");
      Lines.addTo(fixes.trace, longitude, latitude, height, seconds);
      heights.add(
          kinds.values().stream().mapToInt(each -> each.trace.size()).max().orElse(0),
          height,
          seconds);
    }
  }

  /**
   * Seconds from the first midnight. Only RMC has a date, so the other kinds use the last date
   * read.
   */
  private double seconds(String time, String date) {
    double now = Times.ofDigits(Cells.number(time));
    if (date.length() == 6 && Cells.number(date) > 0) {
      int digits = (int) Cells.number(date);
      midnight =
          (double) Times.epochDay(2000 + digits % 100, digits / 100 % 100, digits / 10_000)
              * Times.SECONDS_PER_DAY;
      firstMidnight = firstMidnight == 0 ? midnight : firstMidnight;
    } else if (midnight > 0 && now < timeOfDay - Times.SECONDS_PER_DAY / 2.0) {
      midnight += Times.SECONDS_PER_DAY;
    }
    timeOfDay = now;
    return midnight - firstMidnight + now;
  }

  /** Every letter is checked, since GNS has one for each satellite constellation. */
  private static boolean meansNoFix(String status, Sentence kind) {
    return !status.isEmpty() && status.chars().allMatch(c -> c == kind.noFix);
  }

  private static String field(String[] fields, int index) {
    return index >= 0 && index < fields.length ? fields[index] : "";
  }

  private static double degrees(String[] fields, int index) {
    return Cells.signed(
        Cells.fromDegreesAndMinutes(Cells.number(fields[index])), fields[index + 1]);
  }

  private static boolean hasValidChecksum(String text, int star) {
    int sum = 0;
    for (int i = 1; i < star; i++) {
      sum ^= text.charAt(i);
    }
    return text.regionMatches(true, star + 1, HexFormat.of().toHexDigits((byte) sum), 0, 2);
  }

  private static int score(Map.Entry<Sentence, Fixes> kind) {
    return kind.getValue().trace.size() * (kind.getKey().height < 0 ? 1 : 2);
  }

  /** A kind with heights is taken unless it has under half as many fixes as another. */
  private void finish(Lines lines) {
    Fixes android =
        2 * androidGps.trace.size() >= androidFused.trace.size() ? androidGps : androidFused;
    Fixes fixes =
        kinds.entrySet().stream()
            .max(Comparator.comparingInt(NmeaReader::score))
            .filter(best -> score(best) >= android.trace.size())
            .map(Map.Entry::getValue)
            .orElse(android);
    if (fixes != android) {
      if (!fixes.trace.has(HEIGHT)) {
        heights.giveTo(fixes.trace);
      }
      for (int i = 0; i < fixes.trace.size(); i++) {
        fixes.trace.set(SECONDS, i, firstMidnight + fixes.trace.get(SECONDS, i));
      }
    }
    lines.skipped(fixes.blank);
    lines.addLine(new Piece(fixes.trace, "", Piece.Kind.JOURNEY, 0));
    if (fixes.garbled > 0) {
      lines.explainAbsence("its NMEA sentences fail their checksums");
      lines.note("skipped " + Words.count(fixes.garbled, "garbled sentence", "garbled sentences"));
    }
  }
}
