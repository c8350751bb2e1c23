"""The yardstick for meshes, with VTK and NumPy.

write N FILE   writes a cantilever of 10 x 4 x 3 as 6 N^3 ten-node tets, in VTK's default compressed form
risk FILE      prints its effective volume at a stress of 100 and a modulus of 10, from element means
"""
import sys

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import VTK_QUADRATIC_TETRA, vtkCellArray, vtkUnstructuredGrid
from vtkmodules.vtkFiltersCore import vtkPointDataToCellData
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader, vtkXMLUnstructuredGridWriter


def write(n, path):
    side = 2 * n + 1
    x, y, z = (axis.ravel() for axis in np.meshgrid(*[np.linspace(0, 1, side)] * 3, indexing="ij"))
    steps = 2 * np.array([side * side, side, 1])
    tets = np.array([np.cumsum([0, *steps[list(order)]]) for order in [(0, 1, 2), (1, 2, 0), (2, 0, 1), (0, 2, 1), (1, 0, 2), (2, 1, 0)]])
    tets[3:] = tets[3:, [0, 2, 1, 3]]
    middles = (tets[:, [0, 1, 2, 0, 1, 2]] + tets[:, [1, 2, 0, 3, 3, 3]]) // 2
    origins = (np.indices((n, n, n)).reshape(3, -1).T @ steps)[:, None, None]
    connectivity = (origins + np.hstack([tets, middles])).ravel()

    # Beam theory's bending and shear stresses, turned about z so that no component is zero.
    bending, shear = 100 * x * (2 * z - 1), 30 * z * (1 - z)
    c, s = 0.8, 0.6
    stress = np.stack([c * c * bending, s * s * bending, 0 * x, c * s * bending, s * shear, c * shear], axis=1)
    places = np.stack([10 * c * x - 4 * s * y, 10 * s * x + 4 * c * y, 3 * z], axis=1)

    grid, points, cells = vtkUnstructuredGrid(), vtkPoints(), vtkCellArray()
    points.SetData(numpy_to_vtk(places, deep=True))
    grid.SetPoints(points)
    offsets = np.arange(0, len(connectivity) + 1, 10)
    cells.SetData(numpy_to_vtkIdTypeArray(offsets, deep=True), numpy_to_vtkIdTypeArray(connectivity, deep=True))
    grid.SetCells(VTK_QUADRATIC_TETRA, cells)
    array = numpy_to_vtk(stress, deep=True)
    array.SetName("stress")
    for i, name in enumerate(["XX", "YY", "ZZ", "XY", "YZ", "XZ"]):
        array.SetComponentName(i, name)
    grid.GetPointData().AddArray(array)
    writer = vtkXMLUnstructuredGridWriter()
    writer.SetFileName(path)
    writer.SetInputData(grid)
    writer.Write()


def risk(path):
    reader, means, sizes = vtkXMLUnstructuredGridReader(), vtkPointDataToCellData(), vtkCellSizeFilter()
    reader.SetFileName(path)
    means.SetInputConnection(reader.GetOutputPort())
    sizes.SetInputConnection(means.GetOutputPort())
    sizes.Update()
    data = sizes.GetOutput().GetCellData()
    tensors = vtk_to_numpy(data.GetArray("stress"))[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]
    tension = np.clip(np.linalg.eigvalsh(tensors), 0, None)
    print(np.abs(vtk_to_numpy(data.GetArray("Volume"))) @ ((tension / 100) ** 10).sum(axis=1))


if sys.argv[1] == "write":
    write(int(sys.argv[2]), sys.argv[3])
else:
    risk(sys.argv[2])
