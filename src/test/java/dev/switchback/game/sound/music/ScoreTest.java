package dev.switchback.game.sound.music;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.BadInputException;
import dev.switchback.game.sound.Wave;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScoreTest {
  private static final List<ScoreLine> INSTRUMENTS = Score.lines("instruments");

  /** Reads a score whose lines end in semicolons. */
  private static Score read(String text) {
    return ScoreReader.read(
        ScoreLine.split("test", "version 1\n" + text.replace(";", "\n")), INSTRUMENTS);
  }

  /** Each note of a part as its start, its pitch and its length. */
  private static String notes(Score score, String part) {
    return score.notes.stream()
        .filter(note -> note.part().name().equals(part))
        .map(note -> note.start() + "=" + note.pitch() + "/" + note.length())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "C4:4 F#4:2 - Bb4:8 | ~:4 A4+C5:12, 0=60/4 4=66/2 8=70/12 20=69/12 20=72/12",
    "C4 D4 | %, 0=60/8 8=62/8 16=60/8 24=62/8",
    "R:4 T V O:2 N | R S, 0=60/4 4=64/4 8=67/4 12=72/2 14=56/2 16=57/8 24=67/8",
    "1 2 3 4 | -, 0=55/4 4=60/4 8=64/4 12=67/4",
    "*, 0=55/16 0=60/16 0=64/16 16=55/16 16=57/16 16=60/16 16=64/16"
  })
  void barsAreReadAgainstTheChords(String bars, String expected) {
    Score score =
        read("part a piano around C4; section s 2; chords C | Am7; a " + bars + "; play s");
    assertThat(notes(score, "a")).isEqualTo(expected);
  }

  @Test
  void sectionsIncludeOneAnotherAndChangeKey() {
    Score score =
        read(
            "part a piano; part b piano; part d tom; pattern beat; d x... .... 1... ....;"
                + "section one 2 beat; chords C; a C4; a D4; first d -;"
                + "section two 2 one; last a E4; b = a +12; mute d; play one two+2");
    assertThat(notes(score, "a")).isEqualTo("0=60/16 16=62/16 32=62/16 48=66/16");
    assertThat(notes(score, "b")).isEqualTo("32=74/16 48=78/16");
    assertThat(notes(score, "d")).isEqualTo("16=0/1 24=5/1");
  }

  @Test
  void chordsMoveByTheLeastSteps() {
    Score score = read("part a piano around E4; section s 1; chords C F G C; a *; play s");
    assertThat(score.notes)
        .extracting(Note::pitch)
        .containsExactly(60, 64, 67, 60, 65, 69, 59, 62, 67, 60, 64, 67);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "a C4:4 D4 > line 5: the bar \"C4:4 D4\" has 8 sixteenths, not 16",
        "a H4 > line 5: \"H4\" is not a note",
        "b C4 > line 5: there is no part \"b\" above",
        "part b kazoo > line 5: there is no instrument \"kazoo\"",
        "part b piano levl -3 > line 5: \"levl\" is not a key; is it level?",
        "tempo fast > line 5: \"fast\" must be a number from 30 to 300",
        "a C4 | D4 > line 5: a has 2 bars in a section of 1",
        "last chords Cx > line 5: \"Cx\" is not a chord",
        "mute chords > line 3: this section has no chords"
      })
  void aMistakeIsNamedWithItsLine(String line, String message) {
    assertThatThrownBy(() -> read("part a piano; section s 1; chords C;" + line + "; play s"))
        .isInstanceOf(BadInputException.class)
        .hasMessage("test, " + message);
  }

  @Test
  void anotherVersionIsRefused() {
    assertThatThrownBy(() -> ScoreLine.split("test", "version 2"))
        .hasMessageContaining("version 1");
  }

  static Stream<String> instruments() {
    return INSTRUMENTS.stream().map(line -> line.word(0));
  }

  /** A 6 is 1760 Hz, above every tune. Whatever folded back would lie off its harmonics. */
  @ParameterizedTest
  @MethodSource("instruments")
  void everyInstrumentIsInTuneAndDoesNotAlias(String name) {
    Score score =
        read("tempo 150; part a " + name + " gate 0.5; section s 1; chords C; a E4 A6; play s");
    Wave wave = Wave.of(score.play(), 1.25);
    double pitch = wave.between(0.05, 0.4).pitch(310, 350);
    assertThat(1200 * Math.log(pitch / 329.63) / Math.log(2)).isCloseTo(0, within(12.0));
    Wave high = wave.between(0.8, 1.1);
    for (int k = 13; k < 22; k++) {
      assertThat(high.amplitude(44_100 - k * 1760.0)).isLessThan(high.amplitude(1760) / 100);
    }
  }

  @Test
  void notesFallOnTheirStepsWithSwingAndEchoADottedEighthLater() {
    Score score =
        read(
            "tempo 100; swing 0.3; part d rim echo 0.5; section s 1; chords C; d ...x .... .... ....; play s");
    Wave wave = Wave.of(score.play(), 1.2);
    assertThat(onset(wave, 0)).isCloseTo(3.3 * 0.15, within(0.002));
    assertThat(onset(wave, 0.7)).isCloseTo(6.3 * 0.15, within(0.002));
  }

  private static double onset(Wave wave, double after) {
    return IntStream.range((int) (after * 44_100), wave.left.length)
            .filter(i -> Math.abs(wave.left[i]) > 0.002)
            .findFirst()
            .orElseThrow()
        / 44_100.0;
  }

  static Stream<String> pieces() {
    return Stream.concat(Score.names("menu").stream(), Score.names("drive").stream());
  }

  @ParameterizedTest
  @MethodSource("pieces")
  void eachPieceIsLongAndNoHeldNoteGratesOnItsChord(String name) {
    Score score = Score.named(name);
    assertThat(score.title).isNotBlank();
    assertThat(score.seconds()).isGreaterThan(120);
    assertThat(score.notes)
        .filteredOn(note -> note.part().timbre() instanceof Instrument)
        .filteredOn(
            note ->
                IntStream.range(note.start(), note.start() + note.length())
                        .filter(step -> grates(note, score.chords.get(step)))
                        .count()
                    >= Score.STEPS_A_BEAT)
        .isEmpty();
  }

  /** Whether it is outside a chord, and a semitone above one of its notes. */
  private static boolean grates(Note note, Chord chord) {
    List<Integer> above =
        chord.intervals().stream()
            .map(tone -> Math.floorMod(note.pitch() - chord.root() - tone, 12))
            .toList();
    return above.contains(1)
        && !above.contains(0)
        && Math.floorMod(note.pitch() - chord.bass(), 12) != 0;
  }

  @ParameterizedTest
  @MethodSource("pieces")
  void eachPiecesBusiestBarsHaveRoomAndAreAsLoudAsTheOthers(String name) {
    Score whole = Score.named(name);
    int span = 2 * Score.STEPS_A_BAR;
    List<Note> notes =
        whole.notes.stream()
            .collect(Collectors.groupingBy(note -> note.start() / span))
            .values()
            .stream()
            .max(Comparator.comparingInt(List::size))
            .orElseThrow()
            .stream()
            .map(
                n ->
                    new Note(
                        n.part(), n.start() % span, n.length(), n.pitch(), n.velocity(), n.side()))
            .toList();
    Sequencer sequencer =
        new Sequencer(new Score(name, 15 / whole.stepSeconds, 0, notes, whole.chords));
    Wave wave = Wave.of(sequencer, span * whole.stepSeconds);
    assertThat(sequencer.busiest()).isLessThan(Sequencer.CHANNELS);
    assertThat(wave.peak()).isLessThan(0.89);
    assertThat(wave.loudness())
        .isCloseTo(Score.names("menu").contains(name) ? -20 : -16.5, within(2.0));
  }

  @Test
  void aPieceEndsInSilence() {
    Wave wave =
        Wave.of(
            read("tempo 300; part a haze hall 1; section s 1; chords C; a *; play s").play(), 9);
    assertThat(wave.seconds()).isCloseTo(0.8 + 2.5, within(0.01));
    assertThat(wave.left[wave.left.length - 1]).isCloseTo(0, within(1e-6));
  }
}
