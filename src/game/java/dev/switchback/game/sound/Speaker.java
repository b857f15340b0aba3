package dev.switchback.game.sound;

import static org.lwjgl.openal.AL10.*;
import static org.lwjgl.openal.ALC10.*;

import dev.switchback.game.thread.Daemons;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALCCapabilities;
import org.lwjgl.system.Platform;

/** Streams a mixer to OpenAL on a thread of its own. With no audio device it does nothing. */
public final class Speaker implements AutoCloseable {
  private static final int BUFFERS = 4, FRAMES = 768;
  private static final long NAP_NANOS = 5_000_000;

  private final Mixer mixer;
  private final Thread thread = Daemons.thread(this::run, "sound");
  private volatile boolean open = true;

  public Speaker(Mixer mixer) {
    this.mixer = mixer;
    if (mayHaveDevice()) {
      thread.start();
    }
  }

  /** Where Linux has no sound at all, merely asking makes ALSA print a screenful of errors. */
  private static boolean mayHaveDevice() {
    Path runtime = Path.of(System.getenv().getOrDefault("XDG_RUNTIME_DIR", "/run"));
    return Platform.get() != Platform.LINUX
        || Stream.of("ALSOFT_DRIVERS", "PULSE_SERVER").anyMatch(System.getenv()::containsKey)
        || Stream.of(
                Path.of("/dev/snd/controlC0"),
                Path.of("/dev/snd/controlC1"),
                runtime.resolve("pulse"),
                runtime.resolve("pipewire-0"))
            .anyMatch(Files::exists);
  }

  private void run() {
    long device;
    try {
      device = alcOpenDevice((ByteBuffer) null);
    } catch (LinkageError noLibrary) {
      return;
    }
    if (device == 0) {
      return;
    }
    ALCCapabilities capabilities = ALC.createCapabilities(device);
    long context = alcCreateContext(device, (IntBuffer) null);
    if (context != 0 && alcMakeContextCurrent(context)) {
      AL.createCapabilities(capabilities);
      stream();
      alcMakeContextCurrent(0);
      alcDestroyContext(context);
    }
    alcCloseDevice(device);
  }

  private void stream() {
    short[] samples = new short[2 * FRAMES];
    int[] buffers = new int[BUFFERS];
    int source = alGenSources();
    alGenBuffers(buffers);
    for (int buffer : buffers) {
      queue(source, buffer, samples);
    }
    while (open) {
      for (int done = alGetSourcei(source, AL_BUFFERS_PROCESSED); done > 0; done--) {
        queue(source, alSourceUnqueueBuffers(source), samples);
      }
      // A source that runs dry stops, and must be started again.
      if (alGetSourcei(source, AL_SOURCE_STATE) != AL_PLAYING) {
        alSourcePlay(source);
      }
      LockSupport.parkNanos(NAP_NANOS);
    }
    alDeleteSources(source);
    alDeleteBuffers(buffers);
  }

  private void queue(int source, int buffer, short[] samples) {
    mixer.mix(samples);
    alBufferData(buffer, AL_FORMAT_STEREO16, samples, Mixer.RATE);
    alSourceQueueBuffers(source, buffer);
  }

  @Override
  public void close() {
    open = false;
    try {
      thread.join(2000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
