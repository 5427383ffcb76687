// Phong lighting of the input's alpha as a relief. Lengths are in full-size pixels.
#include "filter/pass.glsl"

// The size of the output's pixels.
uniform vec2 pitch;
uniform float height;
uniform float reflectance;
uniform bool specular;
uniform float shininess;

uniform vec3 color;
// From the output's corner. With w of 0 it is the direction towards a distant light.
uniform vec4 position;
uniform bool spot;
uniform vec3 axis;
uniform float focus;
uniform float coneCosine;

vec3 unit(vec3 v) {
  return v / max(length(v), 1e-20);
}

// By the Sobel operator.
vec3 normalAt(vec2 pixel) {
  vec2 slope = vec2(0.0);
  for (int i = 0; i < 9; i++) {
    vec2 away = vec2(i % 3 - 1, i / 3 - 1);
    slope += away * (2.0 - abs(away.yx)) * readFirst(pixel + away).a;
  }
  return unit(vec3(-height * slope / (4.0 * pitch), 1.0));
}

float beam(vec3 toLight) {
  float cosine = -dot(toLight, axis);
  return cosine <= 0.0 || cosine < coneCosine ? 0.0 : min(pow(cosine, focus), 1.0);
}

vec4 shade(vec2 pixel) {
  vec3 surface = vec3(pixel * pitch, height * readFirst(pixel).a);
  vec3 toLight = unit(position.xyz - surface * position.w);
  vec3 light = color * reflectance * (spot ? beam(toLight) : 1.0);
  vec3 normal = normalAt(pixel);
  if (!specular) {
    return vec4(clamp(light * dot(normal, toLight), 0.0, 1.0), 1.0);
  }
  float facing = dot(normal, unit(toLight + vec3(0.0, 0.0, 1.0)));
  vec3 glint = min(light * pow(max(facing, 1e-20), shininess), 1.0);
  return vec4(glint, max(glint.r, max(glint.g, glint.b)));
}
