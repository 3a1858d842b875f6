"""Writes KiCad's own Gerber and drill files. Usage: kicad_plot.py FOLDER BOARD..."""

import sys

import pcbnew

LAYERS = ["F_Cu", "B_Cu", "F_Mask", "B_Mask", "Edge_Cuts"]


def plot(board, folder):
    plotter = pcbnew.PLOT_CONTROLLER(board)
    options = plotter.GetPlotOptions()
    options.SetOutputDirectory(folder)
    options.SetUseAuxOrigin(True)
    options.SetExcludeEdgeLayer(True)
    options.SetUseGerberProtelExtensions(True)
    options.SetDrillMarksType(pcbnew.PCB_PLOT_PARAMS.NO_DRILL_SHAPE)
    for layer in LAYERS:
        plotter.SetLayer(getattr(pcbnew, layer))
        plotter.OpenPlotfile(layer, pcbnew.PLOT_FORMAT_GERBER, layer)
        plotter.PlotLayer()
    plotter.ClosePlot()
    drills = pcbnew.EXCELLON_WRITER(board)
    drills.SetFormat(True)
    drills.SetOptions(False, False, board.GetDesignSettings().GetAuxOrigin(), False)
    drills.CreateDrillandMapFilesSet(folder, True, False)


if __name__ == "__main__":
    for name in sys.argv[2:]:
        plot(pcbnew.LoadBoard(name), sys.argv[1])
