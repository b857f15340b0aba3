package dev.switchback.game.sound;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Mixes every voice to 16-bit stereo. The game tells it what is happening; the speaker's thread
 * asks it for samples.
 */
public final class Mixer {
  public static final int RATE = 44_100;

  private static final int CHANNELS = 12;
  private static final double FULL_SCALE = 0.95 * Short.MAX_VALUE;

  /** A cue being played. */
  private static final class Channel {
    @Nullable Cue cue;
    int at;
    double left, right;
  }

  /** One for each player. */
  public final List<CarVoice> cars = List.of(new CarVoice(), new CarVoice());

  private final Music music = new Music();
  private final Map<Cue, float[]> cues = new EnumMap<>(Cue.class);
  private final List<Channel> channels = Stream.generate(Channel::new).limit(CHANNELS).toList();
  private double[] effects = new double[0];
  private int nextChannel;
  private volatile float musicVolume, effectsVolume;

  /** Each from 0 to 1. They are squared, which the ear hears as even steps. */
  public void volumes(double ofMusic, double ofEffects) {
    musicVolume = (float) (ofMusic * ofMusic);
    effectsVolume = (float) (ofEffects * ofEffects);
  }

  public void play(Cue cue) {
    play(cue, 1, 0);
  }

  /** Plays a cue; {@code pan} runs from -1 at the left to 1. */
  public void play(Cue cue, double loudness, double pan) {
    synchronized (channels) {
      Channel channel = channels.get(nextChannel);
      nextChannel = (nextChannel + 1) % CHANNELS;
      channel.cue = cue;
      channel.at = 0;
      channel.left = loudness * Math.min(1, 1 - pan);
      channel.right = loudness * Math.min(1, 1 + pan);
    }
  }

  /** Fills a buffer with left and right samples in turn. */
  public void mix(short[] out) {
    if (effects.length != out.length) {
      effects = new double[out.length];
      Arrays.stream(Cue.values()).forEach(cue -> cues.computeIfAbsent(cue, Cue::render));
    }
    for (int i = 0; i < out.length; i += 2) {
      double engines = cars.get(0).next() + cars.get(1).next();
      effects[i] = engines;
      effects[i + 1] = engines;
    }
    synchronized (channels) {
      for (int i = 0; i < CHANNELS; i++) {
        addCue(channels.get(i));
      }
    }
    for (int i = 0; i < out.length; i += 2) {
      music.next();
      out[i] =
          (short)
              (FULL_SCALE * Signal.soften(effectsVolume * effects[i] + musicVolume * music.left));
      out[i + 1] =
          (short)
              (FULL_SCALE
                  * Signal.soften(effectsVolume * effects[i + 1] + musicVolume * music.right));
    }
  }

  private void addCue(Channel channel) {
    float[] samples = cues.get(channel.cue);
    for (int i = 0;
        samples != null && i < effects.length && channel.at < samples.length;
        i += 2, channel.at++) {
      effects[i] += channel.left * samples[channel.at];
      effects[i + 1] += channel.right * samples[channel.at];
    }
  }
}
