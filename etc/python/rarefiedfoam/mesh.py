# SPDX-License-Identifier: GPL-3.0-or-later
"""The geometry of a polyMesh."""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from . import dictionary
from .foamfile import Array, FoamFile


@dataclass(frozen=True)
class Patch:
    type: str
    faces: Array
    cells: Array
    centres: Array
    areas: Array
    normals: Array  # Unit vectors, out of the gas


def face_geometry(points: Array, faces: list[Array]) -> tuple[Array, Array]:
    """Centres and area vectors, from triangles about each face's middle."""
    centres = np.empty((len(faces), 3))
    vectors = np.empty((len(faces), 3))
    sizes = np.array([len(face) for face in faces])
    for size in np.unique(sizes):
        chosen = np.flatnonzero(sizes == size)
        corners = points[np.array([faces[i] for i in chosen])]
        following = np.roll(corners, -1, axis=1)
        middle = corners.mean(axis=1, keepdims=True)
        triangles = np.cross(corners - middle, following - middle) / 2
        weights = np.linalg.norm(triangles, axis=2, keepdims=True) + 1e-300
        moments = weights * (corners + following + middle) / 3
        centres[chosen] = moments.sum(axis=1) / weights.sum(axis=1)
        vectors[chosen] = triangles.sum(axis=1)
    return centres, vectors


class Mesh:
    def __init__(self, folder: Path) -> None:
        self.points = FoamFile(folder / "points").read_list("vector")[0]
        self.faces = FoamFile(folder / "faces").read_faces()
        self.owner = FoamFile(folder / "owner").read_list("label")[0]
        self.neighbour = FoamFile(folder / "neighbour").read_list("label")[0]
        self.face_centres, self.face_vectors = face_geometry(
            self.points, self.faces
        )
        self.centres, self.volumes = self._cell_geometry()
        boundary = FoamFile(folder / "boundary").text
        self.patches = {
            name: self._patch(body)
            for name, body in re.findall(r"(\S+)\s*\{(.*?)\}", boundary, re.S)
        }

    def _cell_geometry(self) -> tuple[Array, Array]:
        """Centres and volumes, from a pyramid on each face."""
        internal = len(self.neighbour)
        cells = np.concatenate([self.owner, self.neighbour])
        bases = np.vstack([self.face_centres, self.face_centres[:internal]])
        outward = np.vstack([self.face_vectors, -self.face_vectors[:internal]])

        def mean(values: Array, weights: Array) -> Array:
            sums = [np.bincount(cells, weights * v) for v in values.T]
            return np.array(sums / np.bincount(cells, weights)).T

        apexes = mean(bases, np.ones(len(cells)))[cells]
        pyramids = np.sum(outward * (bases - apexes), axis=1) / 3
        centres = mean(0.75 * bases + 0.25 * apexes, pyramids)
        return centres, np.bincount(cells, pyramids)

    def _patch(self, body: str) -> Patch:
        start, size = (
            int(dictionary.get(body, key) or 0)
            for key in ("startFace", "nFaces")
        )
        faces = np.arange(start, start + size)
        areas = np.linalg.norm(self.face_vectors[faces], axis=1)
        return Patch(
            type=dictionary.get(body, "type") or "patch",
            faces=faces,
            cells=self.owner[faces],
            centres=self.face_centres[faces],
            areas=areas,
            normals=self.face_vectors[faces] / areas[:, None],
        )
