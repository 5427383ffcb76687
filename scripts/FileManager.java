import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragSource;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import javax.swing.JFrame;

/**
 * Stands in for a file manager in check-viewer.sh: a drag from its window carries its arguments.
 */
public final class FileManager {
  private record Load(List<File> files) implements Transferable {
    @Override
    public DataFlavor[] getTransferDataFlavors() {
      return new DataFlavor[] {DataFlavor.javaFileListFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
      return flavor.isFlavorJavaFileListType();
    }

    @Override
    public Object getTransferData(DataFlavor flavor) {
      return files;
    }
  }

  private FileManager() {}

  public static void main(String[] paths) {
    var load =
        new Load(Arrays.stream(paths).map(path -> new File(path).getAbsoluteFile()).toList());
    var window = new JFrame("Files");
    DragSource.getDefaultDragSource()
        .createDefaultDragGestureRecognizer(
            window.getContentPane(), DnDConstants.ACTION_COPY, drag -> drag.startDrag(null, load));
    window.setBounds(1000, 600, 200, 200);
    window.setVisible(true);
  }
}
