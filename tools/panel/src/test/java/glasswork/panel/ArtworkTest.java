package glasswork.panel;

import static glasswork.panel.Sketch.LEFT;
import static glasswork.panel.Sketch.OPEN;
import static glasswork.panel.Sketch.RIGHT;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import glasswork.glass.Glass;
import glasswork.glass.GlassBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Artwork as drawing programs save it. */
public class ArtworkTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Face load(String svg) throws IOException {
        return Sketch.load(folder.getRoot().toPath(), svg);
    }

    private void assertWorks(String svg) throws IOException {
        assertEquals("#. .#", Sketch.eachAlone(load(svg)));
    }

    @Test
    public void anIdLightsItsShapeAndNoOther() throws IOException {
        assertWorks(Sketch.with(""));
    }

    @Test
    public void shapesWithOtherIdsArePrintedOnTheGlass() throws IOException {
        Face face = load(Sketch.with("<rect id='legend' width='90' height='20'/>"));
        assertEquals("#.", Sketch.seen(face.picture((seg, com) -> false)));
    }

    @Test
    public void aGroupOrACopyCanBeACell() throws IOException {
        assertWorks(OPEN + "<defs><rect id='bar' width='90' height='20'/></defs>"
                + "<g id='1A'><use href='#bar'/></g><use id='HEAT' x='110' xlink:href='#bar'/></svg>");
    }

    @Test
    public void theShapesOwnOpacityDoesNotKeepItLitOrDark() throws IOException {
        assertWorks(OPEN + "<style>rect { opacity: 1 }</style>"
                + LEFT.replace("/>", " style='fill:#000; opacity : 0.1'/>")
                + RIGHT.replace("/>", " opacity='0'/>") + "</svg>");
    }

    @Test
    public void theArtworksStyleSheetLeavesTheBezelAlone() throws IOException {
        assertWorks(Sketch.with("<style>path { fill: #000; stroke-width: 400 }</style>"));
    }

    @Test
    public void readsInkscapesLabelsAndSkipsItsNotes() throws IOException {
        assertWorks("""
                <svg xmlns="http://www.w3.org/2000/svg" width="200mm" height="2cm" viewBox="0,0,200,20"
                     xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
                     xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd">
                  <sodipodi:namedview><inkscape:grid/></sodipodi:namedview><metadata><any/></metadata>
                  <rect id="rect1" inkscape:label="1A" width="90" height="20" style="stroke-dasharray:none"/>
                  <rect id="rect2" inkscape:label="HEAT " x="110" width="90" height="20"/>
                </svg>""");
    }

    @Test
    public void readsIllustratorsEntitiesAndEscapedIds() throws IOException {
        assertWorks("""
                <!DOCTYPE svg [<!ENTITY ns_svg "http://www.w3.org/2000/svg">]>
                <svg xmlns="&ns_svg;" viewBox="0 0 200 20"><switch><foreignObject/><g>
                  <rect id="_x31_A" width="90" height="20"/>
                  <rect id="HEAT-2" data-name="HEAT" x="110" width="90" height="20"/>
                </g></switch></svg>""");
    }

    @Test
    public void readsIllustratorsRepeatedNamesAndSpaces() throws IOException {
        Path file = Files.writeString(
                folder.getRoot().toPath().resolve("ai.svg"),
                OPEN + LEFT.replace("1A", "_x31_A_1_") + RIGHT.replace("HEAT", "LOW_BAT_00000125_") + "</svg>");
        assertEquals("#. .#", Sketch.eachAlone(Face.of(Sketch.glassOf("1A", "LOW BAT"), file)));
    }

    @Test
    public void aCloneOfOneCellLightsAsAnother() throws IOException {
        assertWorks(OPEN + LEFT + "<use id='HEAT' x='110' xlink:href='#1A'/></svg>");
    }

    @Test
    public void unusedEffectsAHiddenPhotoAndPrivateDataAreLeftOut() throws IOException {
        String bulk = "A".repeat(3 << 20);
        Face face = load(Sketch.with("<defs><marker id='m'/><filter id='f'><feFlood/></filter></defs><flowRoot/>"
                + "<g style='fill:red; display:none'><image href='data:image/png;base64," + bulk + "'/></g>"
                + "<image display='none' href='photo.png'/><i:pgf xmlns:i='urn:editor'>" + bulk + "</i:pgf>"));
        assertEquals("#. .#", Sketch.eachAlone(face));
        String saved = new String(face.picture((seg, com) -> true).svg(), UTF_8);
        assertFalse(saved.contains("<image") || saved.contains("<filter") || saved.contains("AAAA"));
    }

    @Test
    public void widthAndHeightServeWithoutAViewBox() throws IOException {
        assertWorks("<svg width='150pt' height='20'>" + LEFT + RIGHT + "</svg>");
    }

    @Test
    public void everyEncodingGivesTheSameFrame() throws IOException {
        String svg = Sketch.with("<g id='温度'/>");
        byte[] clean = load(svg).picture((seg, com) -> true).svg();
        byte[][] others = {
            ("\uFEFF" + svg).getBytes(UTF_8),
            svg.getBytes(UTF_16),
            svg.replace("\n", "\r\n").getBytes(UTF_8),
            ("<?xml version='1.0' encoding='GBK'?>" + svg).getBytes("GBK")
        };
        for (byte[] other : others) {
            Face face = Sketch.load(folder.getRoot().toPath(), other);
            assertArrayEquals(clean, face.picture((seg, com) -> true).svg());
        }
    }

    @Test
    public void severalShapesMayShareAName() throws IOException {
        Face face = load(Sketch.with(RIGHT.replace("HEAT", "1A")));
        assertEquals("## .#", Sketch.eachAlone(face));
    }

    @Test
    public void aNameOnTwoCellsShowsWhileEitherIsLit() throws IOException {
        Glass twice = new GlassBuilder().add(0, 0, "HEAT").add(0, 1, "HEAT").build();
        Path file = Files.writeString(folder.getRoot().toPath().resolve("twice.svg"), OPEN + RIGHT + "</svg>");
        assertEquals(".# .#", Sketch.eachAlone(Face.of(twice, file)));
    }

    @Test
    public void aSavedFrameServesAsArtwork() throws IOException {
        Face first = load(Sketch.with(""));
        Face again = load(new String(first.picture((seg, com) -> com == 0).svg(), UTF_8));
        assertArrayEquals(
                first.picture((seg, com) -> com == 1).png(),
                again.picture((seg, com) -> com == 1).png());
    }

    @Test
    public void aSavedFrameHoldsNoScriptAndNoLink() throws IOException {
        Face face = load(Sketch.with("<script>planted()</script><set attributeName='href' to='planted'/>"
                + "<a href='planted.html'><circle id='kept' r='1' onclick='planted()'/></a>"));
        String saved = new String(face.picture((seg, com) -> true).svg(), UTF_8);
        assertTrue(saved, saved.contains("id=\"kept\""));
        assertFalse(saved, saved.contains("planted"));
    }
}
