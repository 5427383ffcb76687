#!/usr/bin/env bash
# Checks what one forgiving driver would hide: scripts/check-drivers.sh [shaders|softpipe|zink|swiftshader|plain|es]...
# Needs Debian's glslang-tools, mesa-vulkan-drivers and chromium, or their like.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

shaders=src/main/resources/shaders
work=target/check-drivers
tests=DriverTest,FillTest,RoundRectTest,StrokeTest,PaintTest,GroupTest,BlendTest,EmbeddingTest,DrawingTest
tests+=,FiltersTest,PrimitivesTest,NoiseTest,StencilFillTest,StencilStrokeTest,CoverTest,InstancedTest
tests+=,PathShadingTest,ImagesTest,OverlayTest,TransfersTest,StateQueriesTest,NVShadingTest,StateScopeTest
tests+=,NVSharedStateTest,NVSeparableTest

# softpipe has no multisampling, and the 2 x 2 grid that stands in cannot weigh a thin line.
not_on_softpipe=',!StrokeTest#aLineThinnerThanAPixelKeepsItsWeightInEveryMode'
# It also drops the odd sample that lies exactly on an edge between two triangles.
not_on_softpipe+=',!FillTest#overlappingStraightEdges*+withoutSmoothing*'

# Under zink, SwiftShader cannot draw instances, which the extensions' tests need.
on_swiftshader=DriverTest,FillTest,RoundRectTest,StrokeTest,PaintTest,GroupTest,BlendTest,PrimitivesTest
# It has 4 bits below the pixel, too few to weigh a thin line.
on_swiftshader+=',!StrokeTest#aLineThinnerThanAPixelKeepsItsWeightInEveryMode'

# The NV and CHROMIUM calls refuse OpenGL ES, and EmbeddingTest's hosts make desktop calls.
on_es=DriverTest,EsTest,FillTest,RoundRectTest,StrokeTest,PaintTest,GroupTest,BlendTest,ClipEdgeTest
on_es+=,PatchTest,DrawingTest,SmallTextTest,TextDrawingTest,ColorGlyphTest
on_es+=,FiltersTest,PrimitivesTest,NoiseTest,ShadowTest,FilteredLayerTest

# These run again without the extensions that change how Frisket draws.
on_bare_es=DriverTest,EsTest,GroupTest,ClipEdgeTest
optional_in_es=$(echo -GL_EXT_{clip_cull_distance,buffer_storage,clip_control})

# Each line is a vertex shader, a fragment shader and the macros of one variant. A file, or a macro
# that a file tests, which no line reaches fails the check.
variants() {
  local geometry paint fragment macros
  for geometry in TILE GLYPH COVER ROUND_RECT STREAM; do
    echo "path.vert stencil.frag STENCIL $geometry"
    echo "path.vert inspect.frag STENCIL $geometry"
    for paint in SOLID {LINEAR,RADIAL,SWEEP}{,' ONE_INTERVAL'} IMAGE BILINEAR BICUBIC LAYER LUMINANCE \
      FILTERED{,' AFFINE'} SHADOW{,' NEAREST_BLOT',' ARCS'}; do
      for macros in '' BACKDROP; do echo "path.vert paint.frag SCALE=1 $paint $geometry $macros"; done
    done
    echo "path.vert paint.frag SCALE=2 IMAGE $geometry"
  done
  for geometry in {FILL,STROKE,BOUNDS}\ {,CLIPPED,'CLIPPED NO_CLIP_DISTANCE'}\ {,PERSPECTIVE}; do
    for fragment in {stencil,inspect}.frag\ STENCIL paint.frag\ SCALE=1\ {SOLID,'LINEAR ONE_INTERVAL','IMAGE BACKDROP'}; do
      echo "curve.vert $fragment $geometry"
    done
  done
  for fragment in "$shaders"/filter/*.frag; do
    for macros in {,CONVERTS}\ {,ENCODES}\ {,INTERPOLATES_FIRST}\ {,INTERPOLATES_SECOND}; do
      echo "filter/pass.vert ${fragment#"$shaders"/} INPUTS=2 SETTINGS=5 $macros"
    done
  done
  echo "filter/pass.vert filter/blur.frag INPUTS=1 SETTINGS=1"
  echo "filter/pass.vert filter/noise.frag INPUTS=0 SETTINGS=3"
  echo "copy.vert copy.frag"
  echo "copy.vert copy.frag CHANGES"
  echo "chromium/overlay.vert chromium/overlay.frag"
  for macros in {stencil.frag,chromium/plane-depth.frag}\ {,FRISKET_CLIPPED}\ {,STROKE}; do echo "chromium/stencil.vert $macros"; done
  echo "chromium/cover.vert stencil.frag FRISKET_GENERATORS=4 FRISKET_SEPARABLE"
  for fragment in stencil.frag 'chromium/plane-depth.frag FRISKET_COVER' \
    chromium/fixed-function.frag\ {,SAMPLER=sampler{1,2}D}; do
    for macros in {,FRISKET_CLIPPED}; do echo "chromium/cover.vert $fragment FRISKET_GENERATORS=4 $macros"; done
  done
}

# Prints a file with its includes, as ShaderSource reads it.
expand() {
  local line
  echo "$1" >>"$work/files"
  while IFS= read -r line; do
    if [[ $line =~ ^#include\ \"(.*)\" ]]; then expand "${BASH_REMATCH[1]}"; else echo "$line"; fi
  done <"$shaders/$1"
}

# Expanding a file takes longer than validating it, so each is expanded once.
declare -A expanded

# write_stage VERSION FILE MACRO...
write_stage() {
  local version=$1 file=$2 macro
  shift 2
  : "${expanded[$file]:=$(expand "$file")}"
  {
    echo "#version $version"
    # As Dialect starts a shader on the least that OpenGL ES 3.0 has.
    if [[ $version == *es ]]; then
      printf 'precision highp %s;\n' float int sampler2D usampler2D
      printf '#define %s\n' noperspective NO_CLIP_DISTANCE
    fi
    for macro; do echo "#define ${macro/=/ }"; done
    echo "${expanded[$file]}"
    # CoverSource writes this function for each of a caller's fragment shaders.
    if [[ $file == chromium/cover.vert ]]; then
      echo 'out vec4 pathColor, pathTexCoord[1]; void frisket_writeInputs() {}'
    fi
    # And this one is the caller's main.
    if [[ $file == chromium/plane-depth.frag ]]; then echo 'void frisket_main() {}'; fi
  } >"$work/shader.${file##*.}"
}

# require_reached KIND ALL REACHED
require_reached() {
  local missed
  missed=$(comm -23 <(sort -u "$2") <(sort -u "$3") | xargs)
  [[ -z $missed ]] || fail "no variant in ${BASH_SOURCE[0]} has the $1 $missed; add one"
}

check_shaders() {
  local vertex fragment macros version count=0
  command -v glslangValidator >/dev/null || fail "glslangValidator is needed; install glslang-tools"
  : >"$work/files"
  while read -r vertex fragment macros; do
    for version in '330 core' '300 es'; do
      [[ $version == *es && $vertex == chromium/* ]] && continue
      # shellcheck disable=SC2086
      write_stage "$version" "$vertex" $macros && write_stage "$version" "$fragment" $macros
      glslangValidator -l "$work/shader.vert" "$work/shader.frag" >"$work/shaders.log" ||
        fail "$vertex with $fragment [$macros] is not valid GLSL $version: $(<"$work/shaders.log")"
    done
    count=$((count + 1))
  done < <(variants)
  require_reached file <(cd $shaders && find . -type f | cut -c3-) "$work/files"
  require_reached macro <(grep -rhE '^ *# *(if|elif)' $shaders | grep -oE '\b[A-Z][A-Z0-9_]+\b') \
    <(variants | tr ' =' '\n' && echo GL_ES)
  echo "shaders: $count variants are valid"
}

# check_driver NAME DRIVER PLAIN VARIABLE=VALUE...
# DriverTest fails unless the driver's description holds DRIVER, so that no fallback passes for it.
check_driver() {
  local name=$1 driver=$2 plain=$3 chosen=$tests
  shift 3
  [[ $name == softpipe ]] && chosen+=$not_on_softpipe
  [[ $name == swiftshader ]] && chosen=$on_swiftshader
  [[ $name == es ]] && chosen=$on_es
  [[ $name == bare-es ]] && chosen=$on_bare_es
  [[ $name == plain ]] && chosen+=,SyncTest,StagingRingTest
  env "$@" mvn -q -B -Dstyle.color=never -Dquick surefire:test -Dtest="$chosen" \
    -Dfrisket.test.driver="$driver" -Dfrisket.plainGl="$plain" >"$work/$name.log" 2>&1 ||
    fail "the tests fail on $name: $(tail -n 60 "$work/$name.log")"
  env "$@" JAVA_OPTS="-Dfrisket.plainGl=$plain" scripts/check-info.sh "$name" "$driver"
  echo "$name: the drawing tests pass"
}

# The one rasteriser and shader compiler here that is not Mesa's. Chromium carries it, and zink puts
# OpenGL on top. It needs Chromium's Vulkan loader, and no other library of that folder. Without
# transform feedback, Mesa refuses GL_RASTERIZER_DISCARD.
check_swiftshader() {
  local chromium=${CHROMIUM_HOME:-/usr/lib/chromium}
  [[ -e $chromium/vk_swiftshader_icd.json ]] || fail "install chromium, or set CHROMIUM_HOME"
  mkdir -p "$work/vulkan"
  ln -sf "$chromium/libvulkan.so.1" "$work/vulkan"
  check_driver swiftshader SwiftShader false "LD_LIBRARY_PATH=$PWD/$work/vulkan" \
    "VK_ICD_FILENAMES=$chromium/vk_swiftshader_icd.json" GALLIUM_DRIVER=zink LIBGL_ALWAYS_SOFTWARE=1 \
    MESA_GL_VERSION_OVERRIDE=3.3 MESA_GLSL_VERSION_OVERRIDE=330 \
    MESA_EXTENSION_OVERRIDE=+GL_EXT_transform_feedback
}

check_es() {
  local es=(FRISKET_API=es MESA_GLES_VERSION_OVERRIDE=3.0)
  check_driver es 'OpenGL ES 3.0' false "${es[@]}"
  check_driver bare-es 'OpenGL ES 3.0' false "${es[@]}" "MESA_EXTENSION_OVERRIDE=$optional_in_es"
}

fail() {
  echo "check-drivers: $1" >&2
  exit 1
}

mkdir -p "$work"
(($#)) || set -- shaders softpipe zink swiftshader plain es
[[ $* == shaders ]] || mvn -q -B -Dquick test-compile
for check; do
  case $check in
    shaders) check_shaders ;;
    softpipe) check_driver softpipe softpipe false GALLIUM_DRIVER=softpipe LIBGL_ALWAYS_SOFTWARE=1 ;;
    zink) check_driver zink zink false GALLIUM_DRIVER=zink LIBGL_ALWAYS_SOFTWARE=1 ;;
    swiftshader) check_swiftshader ;;
    plain) check_driver plain 'OpenGL 3.3' true MESA_GL_VERSION_OVERRIDE=3.3 MESA_GLSL_VERSION_OVERRIDE=330 ;;
    es) check_es ;;
    *) fail "there is no check named $check" ;;
  esac
done
