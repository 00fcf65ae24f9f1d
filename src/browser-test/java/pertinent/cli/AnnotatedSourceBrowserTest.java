package pertinent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import pertinent.proofs.site.SampleSite;

class AnnotatedSourceBrowserTest {
  private static final String CODE = "takeFromP(u);";
  private static final String LEMMA = "edge[i] == e));";
  private static final String FRAME = "assignable inQ[v], q.key[v]";

  private static Browser browser;
  private static String index;

  @BeforeAll
  static void start() throws IOException {
    index = SampleSite.write().folder().resolve("index.html").toUri().toString();
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    browser.close();
  }

  @BeforeEach
  void openTheIndex() {
    browser.resize(1280, 800);
    browser.driver.get(index);
    browser.driver.executeScript("localStorage.clear()");
  }

  @AfterEach
  void nothingWasBlockedOrBroken() {
    assertThat(browser.complaints()).isEmpty();
  }

  @Test
  void theReaderChoosesHowMuchToSeeAndTheChoiceLasts() {
    follow("the main loop");
    assertThat(visible()).contains(CODE, LEMMA).doesNotContain(FRAME);
    assertThat(browser.findAll("code.jml .hljs-keyword")).isNotEmpty();

    double place = topOf("#iterate");
    choose("all");
    assertThat(visible()).contains(CODE, LEMMA, FRAME);
    assertThat(topOf("#iterate")).isBetween(place - 2, place + 2);

    choose("code");
    browser.driver.navigate().refresh();
    assertThat(visible()).contains(CODE, "\\old(inP[u])").doesNotContain(LEMMA, FRAME);
  }

  @Test
  void aFailureLeadsToItsClause() {
    follow("Show");

    assertThat(browser.text(".line.open")).contains("\\old(inP[u]) <= inP[u]");
    assertThat(topOf(".line.open")).isBetween(40.0, 700.0);
  }

  @Test
  void aLemmaLeadsToItsArgumentAndOnToItsMethod() {
    follow("Lemma 4.5: requests come in time");
    assertThat(browser.text(":target")).isEqualTo("Lemma 4.5: requests come in time");

    browser.find(":target ~ p a").click();
    assertThat(browser.text(":target")).startsWith("findInPertinentEdges").contains("Lemma 4.5");
  }

  @ParameterizedTest
  @CsvSource({"laptop, 1280, 800, light", "phone, 375, 740, dark"})
  void everyKindOfPageFits(String device, int width, int height, String scheme) throws IOException {
    browser.resize(width, height);
    browser.preferScheme(scheme);
    for (String page :
        new String[] {
          "index.html",
          "site/ForwardBackward.html#forward",
          "site/guide.html#6-the-lemmas-of-the-search",
          "site/gate.html"
        }) {
      browser.driver.get(index.replace("index.html", page));
      assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
          .as(page)
          .isLessThanOrEqualTo(width);
      browser.screenshot("source-" + device + "-" + page.replaceAll(".*/|\\..*", ""));
    }
  }

  private static void follow(String text) {
    browser.driver.findElement(By.linkText(text)).click();
  }

  private static void choose(String level) {
    browser.find("input[value=" + level + "]").click();
  }

  private static String visible() {
    return browser.find("main").getDomProperty("innerText");
  }

  private static double topOf(String selector) {
    return ((Number)
            browser.driver.executeScript(
                "return arguments[0].getBoundingClientRect().top", browser.find(selector)))
        .doubleValue();
  }
}
