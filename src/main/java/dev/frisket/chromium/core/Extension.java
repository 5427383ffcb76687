package dev.frisket.chromium.core;

import java.util.Locale;

/** The extensions that Frisket offers. */
public enum Extension {
  PATH_RENDERING,
  IMAGE,
  GPU_MEMORY_BUFFER,
  GPU_MEMORY_BUFFER_IMAGE,
  SYNC_POINT,
  TEXTURE_MAILBOX,
  SCHEDULE_OVERLAY_PLANE,
  MAP_SUB,
  FLIPY,
  ASYNC_PIXEL_TRANSFERS,
  GET_MULTIPLE,
  /** Always on. Calls that belong to no one extension count as this one's. */
  REQUEST_EXTENSION;

  /** Returns the name in an extension string. */
  public String glName() {
    return "GL_CHROMIUM_" + name().toLowerCase(Locale.ROOT);
  }
}
