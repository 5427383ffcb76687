package dev.frisket.svg;

import dev.frisket.text.Fonts;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a document is loaded. Options are immutable.
 *
 * <pre>{@code
 * Svg icon = Svg.load(file, SvgOptions.defaults().withCurrentColor(0xFFE0E0E0));
 * }</pre>
 */
public final class SvgOptions {
  private static final SvgOptions DEFAULTS = new SvgOptions(new Values());

  /** Changed only before the options that hold it exist; their final field then publishes it. */
  private static final class Values {
    double dpi = 96;
    double fontSize = 16;
    int currentColor = 0xFF000000;
    String stylesheet = "";
    boolean animation = true;
    String view = "";
    List<String> languages = List.of("en");
    Fonts fonts = Fonts.system();
    Map<SvgLimit, Long> limits = Map.of();
    @Nullable Path resourcesRoot;
    @Nullable ResourceResolver resolver;

    Values copy() {
      var copy = new Values();
      copy.dpi = dpi;
      copy.fontSize = fontSize;
      copy.currentColor = currentColor;
      copy.stylesheet = stylesheet;
      copy.animation = animation;
      copy.view = view;
      copy.languages = languages;
      copy.fonts = fonts;
      copy.limits = limits;
      copy.resourcesRoot = resourcesRoot;
      copy.resolver = resolver;
      return copy;
    }
  }

  private final Values values;

  private SvgOptions(Values values) {
    this.values = values;
  }

  /** Returns the options of 96 dpi, black as the current colour and English as the language. */
  public static SvgOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Returns these options with another number of pixels to the inch, for units such as {@code mm}.
   *
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public SvgOptions withDpi(double dpi) {
    if (!(dpi > 0 && Double.isFinite(dpi))) {
      throw new IllegalArgumentException("the dpi must be a positive number, not " + dpi);
    }
    return with(copy -> copy.dpi = dpi);
  }

  /**
   * Returns these options with the font size that the root element inherits, in place of a
   * browser's 16.
   *
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public SvgOptions withFontSize(double size) {
    if (!(size > 0 && Double.isFinite(size))) {
      throw new IllegalArgumentException("the font size must be a positive number, not " + size);
    }
    return with(copy -> copy.fontSize = size);
  }

  /** Returns these options with the {@code 0xAARRGGBB} colour that the root element inherits. */
  public SvgOptions withCurrentColor(int color) {
    return with(copy -> copy.currentColor = color);
  }

  /**
   * Returns these options with a user stylesheet. Its rules override presentation attributes and
   * yield to the document's own CSS, unless they are {@code !important}, which overrides all.
   */
  public SvgOptions withStylesheet(String css) {
    return with(copy -> copy.stylesheet = Objects.requireNonNull(css, "css"));
  }

  /**
   * Returns these options showing a document as a link with a fragment does.
   *
   * @param fragment without its {@code #}: the id of a {@code view} element or of the element that
   *     {@code :target} matches, or a form such as {@code svgView(viewBox(0,0,20,20))}
   */
  public SvgOptions withView(String fragment) {
    return with(copy -> copy.view = Objects.requireNonNull(fragment, "fragment"));
  }

  /** Returns these options playing animation, as by default, or drawing as if there were none. */
  public SvgOptions withAnimation(boolean played) {
    return with(copy -> copy.animation = played);
  }

  /** Returns these options with the language tags that {@code systemLanguage} is tested against. */
  public SvgOptions withLanguages(List<String> languages) {
    return with(copy -> copy.languages = List.copyOf(languages));
  }

  /**
   * Returns these options letting links reach any file under a folder, besides those under the
   * document's own. For a document that has no file, links are relative to this folder.
   */
  public SvgOptions withResourcesRoot(Path folder) {
    return with(copy -> copy.resourcesRoot = Objects.requireNonNull(folder, "folder"));
  }

  /** Returns these options with a resolver that serves every link, in place of any folder. */
  public SvgOptions withResolver(ResourceResolver resolver) {
    return with(copy -> copy.resolver = Objects.requireNonNull(resolver, "resolver"));
  }

  /** Returns these options with the fonts that text is drawn in, in place of the system's. */
  public SvgOptions withFonts(Fonts fonts) {
    return with(copy -> copy.fonts = Objects.requireNonNull(fonts, "fonts"));
  }

  /**
   * Returns these options with another value for a limit. {@link Long#MAX_VALUE} lifts it.
   *
   * @throws IllegalArgumentException if the value is negative
   */
  public SvgOptions withLimit(SvgLimit limit, long most) {
    if (most < 0) {
      throw new IllegalArgumentException("a limit must not be negative, as " + most + " is");
    }
    var limits = new EnumMap<SvgLimit, Long>(SvgLimit.class);
    limits.putAll(values.limits);
    limits.put(limit, most);
    return with(copy -> copy.limits = limits);
  }

  /** Returns the most that a limit allows. */
  public long limit(SvgLimit limit) {
    return values.limits.getOrDefault(limit, limit.standard());
  }

  /** Returns the fonts that text is drawn in. */
  public Fonts fonts() {
    return values.fonts;
  }

  /** Returns the number of pixels to the inch. */
  public double dpi() {
    return values.dpi;
  }

  /** Returns the font size that the root element inherits. */
  public double fontSize() {
    return values.fontSize;
  }

  /** Returns the colour that the root element inherits. */
  public int currentColor() {
    return values.currentColor;
  }

  /** Returns the user stylesheet, which may be empty. */
  public String stylesheet() {
    return values.stylesheet;
  }

  /** Returns the fragment that chooses what is shown, which may be empty. */
  public String view() {
    return values.view;
  }

  /** Returns whether animation is played. */
  public boolean playsAnimation() {
    return values.animation;
  }

  /** Returns the user's languages. */
  public List<String> languages() {
    return values.languages;
  }

  /** Returns the further folder that links may reach. */
  public Optional<Path> resourcesRoot() {
    return Optional.ofNullable(values.resourcesRoot);
  }

  /** Returns the resolver that serves every link. */
  public Optional<ResourceResolver> resolver() {
    return Optional.ofNullable(values.resolver);
  }

  private SvgOptions with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new SvgOptions(copy);
  }
}
