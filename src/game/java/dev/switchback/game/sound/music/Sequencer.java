package dev.switchback.game.sound.music;

import static dev.switchback.game.sound.dsp.Signal.BLOCK;
import static dev.switchback.game.sound.dsp.Signal.BLOCK_SECONDS;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;
import static java.util.Objects.requireNonNull;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.Delay;
import dev.switchback.game.sound.dsp.Filter;
import dev.switchback.game.sound.dsp.MusicPlayback;
import dev.switchback.game.sound.dsp.Panner;
import dev.switchback.game.sound.dsp.Reverb;
import dev.switchback.game.sound.dsp.Signal;
import dev.switchback.game.sound.dsp.Wavetable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plays a score: starts each note on a free channel, and mixes them with a hall and an echo. */
final class Sequencer implements MusicPlayback {
  /** A note that finds no channel free is left out. The game's pieces need up to 40. */
  static final int CHANNELS = 64;

  private static final double HALL_SECONDS = 1.9;

  /** The time for which the last chord rings on. */
  private static final double TAIL_SECONDS = 2.5;

  /** The fade at the end of that tail. */
  private static final double FADE_SECONDS = 1;

  /** The echo is a ping-pong delay of a dotted eighth. */
  private static final double ECHO_STEPS = 3;

  private static final double ECHO_FEEDBACK = 0.45;
  private static final double ECHO_CUT_OFF_HERTZ = 3000;

  /** One note that is sounding. */
  private static final class Channel {
    final Voice voice;
    @Nullable Note note;
    double left, right;

    /** How far a drum's stroke has got, in its samples. */
    double position;

    Channel(Voice voice) {
      this.voice = voice;
    }
  }

  private final Score score;
  private final Channel[] channels = new Channel[CHANNELS];
  private final Map<Drum, float[]> strokes = new EnumMap<>(Drum.class);
  private final float[] block = new float[BLOCK];
  private final float[] toHall = new float[BLOCK];
  private final float[] toEcho = new float[BLOCK];
  private final Bus mix = new Bus();
  private final Reverb hall = new Reverb(HALL_SECONDS);
  private final Filter echoTone = new Filter().tune(ECHO_CUT_OFF_HERTZ, Filter.FLAT);
  private final Delay leftEcho, rightEcho;
  private final int echoSamples;
  private long blocks;
  private int nextNote;
  private int busiest;

  Sequencer(Score score) {
    this.score = score;
    Wavetable sine = new Wavetable(1);
    Arrays.setAll(channels, i -> new Channel(new Voice(sine, i)));
    for (Note note : score.notes) {
      if (note.part().timbre() instanceof Drum drum) {
        strokes.computeIfAbsent(drum, Drum::render);
      }
    }
    echoSamples = (int) Math.round(ECHO_STEPS * score.stepSeconds * Signal.RATE);
    leftEcho = new Delay(echoSamples);
    rightEcho = new Delay(echoSamples);
  }

  /** The most channels that have been needed at once. */
  int busiest() {
    return busiest;
  }

  @Override
  public boolean addTo(Bus bus) {
    double from = (double) blocks++ * BLOCK_SECONDS;
    double to = from + BLOCK_SECONDS;
    while (nextNote < score.notes.size()
        && score.secondsAt(score.notes.get(nextNote).start()) < (from + to) / 2) {
      start(score.notes.get(nextNote++));
    }
    mix.clear();
    Arrays.fill(toHall, 0);
    Arrays.fill(toEcho, 0);
    double duckFrom = ducking(from), duckTo = ducking(to);
    for (int i = 0; i < busiest; i++) {
      Note note = channels[i].note;
      if (note != null) {
        play(channels[i], note, duckFrom, duckTo);
      }
    }
    echo();
    hall.add(toHall, mix);
    bus.add(mix, fade(from), fade(to));
    return fade(to) > 0;
  }

  private double fade(double seconds) {
    return clamp((score.seconds() + TAIL_SECONDS - seconds) / FADE_SECONDS, 0, 1);
  }

  /** How far a pumping part ducks for the bass drum: 1 on the beat, and 0 between beats. */
  private double ducking(double seconds) {
    double share = wrap(seconds / (Score.STEPS_A_BEAT * score.stepSeconds), 1);
    return smoothstep(0.6, 0, share) + smoothstep(0.95, 1, share);
  }

  private void start(Note note) {
    for (int i = 0; i < CHANNELS; i++) {
      Channel channel = channels[i];
      if (channel.note == null) {
        Part part = note.part();
        double pan = clamp(part.pan() + part.width() * note.side(), -1, 1);
        channel.note = note;
        channel.left = Panner.left(pan);
        channel.right = Panner.right(pan);
        channel.position = 0;
        double written =
            score.secondsAt(note.start() + note.length()) - score.secondsAt(note.start());
        channel.voice.start(note, part.gate() * written);
        busiest = Math.max(busiest, i + 1);
        return;
      }
    }
  }

  private void play(Channel channel, Note note, double duckFrom, double duckTo) {
    Part part = note.part();
    boolean goesOn =
        part.timbre() instanceof Instrument instrument
            ? channel.voice.render(instrument, block)
            : renderDrum(channel, note, requireNonNull(strokes.get((Drum) part.timbre())));
    channel.note = goesOn ? note : null;
    double from = part.gain() * (1 - part.pump() * duckFrom);
    double to = part.gain() * (1 - part.pump() * duckTo);
    send(channel.left, from, to, mix.left);
    send(channel.right, from, to, mix.right);
    send(part.hall(), from, to, toHall);
    send(part.echo(), from, to, toEcho);
  }

  private void send(double share, double from, double to, float[] into) {
    if (share > 0) {
      Bus.add(block, share * from, share * to, into);
    }
  }

  private boolean renderDrum(Channel channel, Note note, float[] stroke) {
    double rate = Math.pow(2, (double) note.pitch() / Chord.OCTAVE);
    for (int i = 0; i < BLOCK; i++, channel.position += rate) {
      int at = (int) channel.position;
      block[i] =
          at + 1 < stroke.length
              ? (float)
                  (note.velocity()
                      * (stroke[at] + (channel.position - at) * (stroke[at + 1] - stroke[at])))
              : 0;
    }
    return channel.position < stroke.length;
  }

  private void echo() {
    for (int i = 0; i < BLOCK; i++) {
      float left = leftEcho.read(echoSamples);
      float right = rightEcho.read(echoSamples);
      leftEcho.write(echoTone.low(toEcho[i] + ECHO_FEEDBACK * right));
      rightEcho.write(Math.sqrt(ECHO_FEEDBACK) * left);
      mix.left[i] += left;
      mix.right[i] += right;
    }
  }
}
