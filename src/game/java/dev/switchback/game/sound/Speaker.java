package dev.switchback.game.sound;

import static org.lwjgl.openal.AL10.*;

import dev.switchback.game.thread.Daemons;
import dev.switchback.game.thread.Sleep;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Platform;

/**
 * Streams a mixer to the system's default output, and follows that as headsets come and go. While
 * there is none it is silent. One thread streams, and another watches the devices, which is too
 * slow to do between two buffers.
 */
public final class Speaker implements AutoCloseable {
  private static final int BUFFERS = 4;
  private static final int FRAMES_A_BUFFER = 768;
  private static final long POLL_NANOS = 5_000_000;
  private static final long WATCH_MILLIS = 500;
  private static final long CLOSE_TIMEOUT_MILLIS = 2000;

  private final Mixer mixer;
  private final Thread thread = Daemons.thread(this::watch, "sound devices");
  private final CountDownLatch closing = new CountDownLatch(1);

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

  private void watch() {
    try {
      AudioDevice device = awaitDevice();
      if (device == null) {
        return;
      }
      try (device) {
        Thread streaming = Daemons.thread(() -> stream(device), "sound");
        streaming.start();
        while (!closing.await(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
          device.followDefault();
        }
        streaming.join();
      }
    } catch (LinkageError noLibrary) {
      // The game goes on in silence.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Null if the speaker is closed first. Drivers print errors, so each device gets one try. */
  private @Nullable AudioDevice awaitDevice() throws InterruptedException {
    String tried = "";
    do {
      String name = AudioDevice.defaultName();
      AudioDevice device = name.isEmpty() || name.equals(tried) ? null : AudioDevice.open(name);
      if (device != null) {
        return device;
      }
      tried = name;
    } while (!closing.await(WATCH_MILLIS, TimeUnit.MILLISECONDS));
    return null;
  }

  private void stream(AudioDevice device) {
    short[] samples = new short[2 * FRAMES_A_BUFFER];
    int[] buffers = new int[BUFFERS];
    int source = device.directSource();
    alGenBuffers(buffers);
    for (int buffer : buffers) {
      queue(source, buffer, samples);
    }
    while (closing.getCount() > 0) {
      if (!device.isConnected()) {
        // Mix and discard in real time, so that no sound is left over to play late.
        mixer.mix(samples);
        Sleep.nanos(FRAMES_A_BUFFER * 1_000_000_000L / Mixer.RATE);
        continue;
      }
      for (int done = alGetSourcei(source, AL_BUFFERS_PROCESSED); done > 0; done--) {
        queue(source, alSourceUnqueueBuffers(source), samples);
      }
      // A source that runs dry stops, and must be started again.
      if (alGetSourcei(source, AL_SOURCE_STATE) != AL_PLAYING) {
        alSourcePlay(source);
      }
      Sleep.nanos(POLL_NANOS);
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
    closing.countDown();
    try {
      thread.join(CLOSE_TIMEOUT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
