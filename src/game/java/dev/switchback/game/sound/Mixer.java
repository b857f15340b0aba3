package dev.switchback.game.sound;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.Limiter;
import dev.switchback.game.sound.dsp.Signal;
import dev.switchback.game.sound.dsp.SmoothedValue;
import dev.switchback.game.sound.radio.MusicPlayer;
import org.jspecify.annotations.Nullable;

/**
 * Mixes the music and the soundscape to 16-bit stereo. The game tells it what is happening; the
 * speaker's thread asks it for samples. Until the first request it builds no sounds and ignores the
 * game.
 */
public final class Mixer {
  public static final int RATE = Signal.RATE;

  private static final double VOLUME_SMOOTHING_SECONDS = 0.02;

  /** What plays the music. */
  public final MusicPlayer musicPlayer = new MusicPlayer();

  private final SmoothedValue musicVolume = new SmoothedValue(VOLUME_SMOOTHING_SECONDS);
  private final SmoothedValue effectsVolume = new SmoothedValue(VOLUME_SMOOTHING_SECONDS);
  private final Bus part = new Bus();
  private final Bus sum = new Bus();
  private final Bus limited = new Bus();
  private final Limiter limiter = new Limiter();
  private volatile @Nullable Soundscape soundscape;

  /** How many samples of the last block have been given out. */
  private int samplesGiven = Signal.BLOCK;

  /** Each from 0 to 1. They are squared, which the ear hears as even steps. */
  public void volumes(double ofMusic, double ofEffects) {
    musicVolume.set(ofMusic * ofMusic);
    effectsVolume.set(ofEffects * ofEffects);
  }

  /** Plays a signal, or the sound of a menu. */
  public void play(Cue cue) {
    Soundscape current = soundscape;
    if (current != null) {
      current.signals.play(cue, 1, 0);
    }
  }

  /** Follows a drive. Call it after every step, or events will be missed. */
  public void follow(AudioScene sources) {
    Soundscape current = soundscape;
    if (current != null) {
      current.follow(sources);
    }
  }

  /** Fades out the drive, until it is followed again. */
  public void silence() {
    Soundscape current = soundscape;
    if (current != null) {
      current.silence();
    }
  }

  /** Fills a buffer with left and right samples in turn. */
  public void mix(short[] out) {
    Soundscape current = soundscape;
    if (current == null) {
      current = new Soundscape();
      soundscape = current;
    }
    for (int i = 0; i < out.length; i += 2, samplesGiven++) {
      if (samplesGiven == Signal.BLOCK) {
        mixBlock(current);
        samplesGiven = 0;
      }
      out[i] = (short) Math.round(Short.MAX_VALUE * limited.left[samplesGiven]);
      out[i + 1] = (short) Math.round(Short.MAX_VALUE * limited.right[samplesGiven]);
    }
  }

  private void mixBlock(Soundscape current) {
    sum.clear();
    current.render(part);
    sum.add(part, effectsVolume.value(), effectsVolume.next());
    // Music that is turned off waits, and costs nothing.
    double before = musicVolume.value();
    if (musicVolume.next() + before > 0) {
      musicPlayer.render(part);
      sum.add(part, before, musicVolume.value());
    }
    limiter.process(sum, limited);
  }
}
