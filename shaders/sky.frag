#version 330 core
// The sky. HARD dithers it between a few steps, in place of the gradient.

out vec4 colour;

#ifdef HARD
noperspective in vec3 pixel;
flat in vec3 horizonColour;
flat in vec3 zenithColour;
flat in vec3 gradient; // the zenith's row, 1 / the rows from there to the horizon, and the steps

// The threshold of a Bayer matrix of 4 by 4.
float dither() {
  ivec2 at = ivec2(gl_FragCoord.xy);
  int mixed = at.x ^ at.y;
  return (float((mixed & 1) << 3 | (at.y & 1) << 2 | (mixed & 2) | (at.y & 2) >> 1) + 0.5) / 16.0;
}

void main() {
  // The same curve as in trapezoid.vert.
  float low = clamp((pixel.y - gradient.x) * gradient.y, 0.0, 1.0);
  float steps = low * (0.35 + 0.65 * low) * gradient.z;
  // Each step is flat for the most part, and dithered only towards the next.
  float towards = clamp(2.0 * fract(steps) - 0.8, 0.0, 1.0);
  colour = vec4(mix(zenithColour, horizonColour, (floor(steps) + step(dither(), towards)) / gradient.z), 1.0);
}
#else
noperspective in vec3 shade;

void main() {
  colour = vec4(shade, 1.0);
}
#endif
