package dev.switchback.game.sound;

import static org.lwjgl.openal.AL10.alGenSources;
import static org.lwjgl.openal.AL10.alSourcei;
import static org.lwjgl.openal.ALC10.*;
import static org.lwjgl.openal.ALC11.ALC_ALL_DEVICES_SPECIFIER;
import static org.lwjgl.openal.ALC11.ALC_DEFAULT_ALL_DEVICES_SPECIFIER;
import static org.lwjgl.openal.EXTDisconnect.ALC_CONNECTED;
import static org.lwjgl.openal.SOFTDirectChannels.AL_DIRECT_CHANNELS_SOFT;
import static org.lwjgl.openal.SOFTDirectChannelsRemix.AL_REMIX_UNMATCHED_SOFT;
import static org.lwjgl.openal.SOFTHRTF.ALC_HRTF_SOFT;
import static org.lwjgl.openal.SOFTReopenDevice.alcReopenDeviceSOFT;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALCCapabilities;
import org.lwjgl.openal.ALCapabilities;

/** The system's default output, with a current OpenAL context that outlives a change of device. */
final class AudioDevice implements AutoCloseable {
  private final long device;
  private final long context;
  private final ALCCapabilities capabilities;
  private final ALCapabilities extensions;
  private String currentName;

  private AudioDevice(long device, long context, String name) {
    this.device = device;
    this.context = context;
    currentName = name;
    capabilities = ALC.createCapabilities(device);
    extensions = AL.createCapabilities(capabilities);
  }

  /** Opens the default output, whose current name is given. Returns null if it cannot. */
  static @Nullable AudioDevice open(String name) {
    long device = alcOpenDevice((ByteBuffer) null);
    if (device == 0) {
      return null;
    }
    long context = alcCreateContext(device, attributes());
    if (context != 0 && alcMakeContextCurrent(context)) {
      return new AudioDevice(device, context, name);
    }
    alcCloseDevice(device);
    return null;
  }

  /**
   * OpenAL Soft gives headphones HRTF unless told not to, each time that a device is opened. That
   * would bleed each side of the mix into the other.
   */
  private static int[] attributes() {
    return new int[] {ALC_HRTF_SOFT, ALC_FALSE, 0};
  }

  /** Makes a source whose left and right go straight to the output's. A mono output gets both. */
  int directSource() {
    int source = alGenSources();
    if (extensions.AL_SOFT_direct_channels_remix) {
      alSourcei(source, AL_DIRECT_CHANNELS_SOFT, AL_REMIX_UNMATCHED_SOFT);
    }
    return source;
  }

  /** The default output's name now; empty if there is none. This can take tens of milliseconds. */
  static String defaultName() {
    // OpenAL Soft answers from its last list of devices, so that must be asked for first.
    nalcGetString(0, ALC_ALL_DEVICES_SPECIFIER);
    return Objects.requireNonNullElse(alcGetString(0, ALC_DEFAULT_ALL_DEVICES_SPECIFIER), "");
  }

  boolean isConnected() {
    return !capabilities.ALC_EXT_disconnect || alcGetInteger(device, ALC_CONNECTED) != 0;
  }

  /** Reopens on the default output if this device is unplugged or is no longer the default. */
  void followDefault() {
    String name = defaultName();
    if (capabilities.ALC_SOFT_reopen_device
        && !name.isEmpty()
        && (!isConnected() || !name.equals(currentName))
        && alcReopenDeviceSOFT(device, (ByteBuffer) null, attributes())) {
      currentName = name;
    }
  }

  @Override
  public void close() {
    alcMakeContextCurrent(0);
    alcDestroyContext(context);
    alcCloseDevice(device);
  }
}
