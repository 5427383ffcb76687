package dev.frisket.bench.java2d;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics2D;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;

/** A window of Swing's controls, most of which is a table of ten columns. */
final class SwingScene {
  private SwingScene() {}

  static Consumer<Graphics2D> window() {
    var table = new JTable(200, 10);
    for (int cell = 0; cell < 2000; cell++) {
      table.setValueAt("Item " + 37 * cell, cell / 10, cell % 10);
    }
    table.setRowSelectionInterval(3, 5);
    var rows = new JScrollPane(table);
    rows.setColumnHeaderView(table.getTableHeader());
    var tools = new JPanel();
    for (String name : new String[] {"Open", "Save", "Print"}) {
      tools.add(new JButton(name));
      tools.add(new JCheckBox(name, true));
      tools.add(new JTextField(name, 8));
      tools.add(new JComboBox<>(new String[] {name}));
      tools.add(new JSpinner());
    }
    var window = new JPanel(new BorderLayout());
    window.add(tools, BorderLayout.NORTH);
    window.add(new JScrollPane(new JTree()), BorderLayout.WEST);
    window.add(rows);
    window.setSize(Java2dRace.AREA.getSize());
    layOut(window);
    return window::paint;
  }

  /** Swing lays out only what is on a screen. */
  private static void layOut(Container container) {
    container.doLayout();
    for (Component child : container.getComponents()) {
      layOut((Container) child);
    }
  }
}
