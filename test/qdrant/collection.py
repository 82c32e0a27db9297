"""A collection in Qdrant's own engine. Requests are translated here; nothing is scored here."""

import tempfile

import qdrant_edge as edge
from qdrant_client import models


class Collection:
    def __init__(self, request: models.CreateCollection, folder: str):
        self.request = request
        self.payload_schema = {}
        config = edge.EdgeConfig(
            vectors={
                name: edge.EdgeVectorParams(params.size, getattr(edge.Distance, params.distance.value))
                for name, params in request.vectors.items()
            },
            sparse_vectors={
                name: edge.EdgeSparseVectorParams(
                    modifier=edge.Modifier.Idf if params.modifier == models.Modifier.IDF else None
                )
                for name, params in request.sparse_vectors.items()
            },
        )
        self.shard = edge.EdgeShard.create(tempfile.mkdtemp(dir=folder), config)

    def info(self):
        given = self.request.model_dump(mode="json", exclude_none=True)
        return {
            "config": {"metadata": given.pop("metadata", None), "params": given},
            "payload_schema": self.payload_schema,
            "points_count": self.shard.count(edge.CountRequest(exact=True)),
        }

    def index(self, request: models.CreateFieldIndex):
        kind = request.field_schema.value
        schema = getattr(edge.PayloadSchemaType, kind.capitalize())
        self.payload_schema[request.field_name] = {"data_type": kind}
        return self._update(edge.UpdateOperation.create_field_index(request.field_name, schema))

    def upsert(self, request: models.PointsList):
        points = [
            edge.Point(point.id, {name: _vector(v) for name, v in point.vector.items()}, point.payload)
            for point in request.points
        ]
        return self._update(edge.UpdateOperation.upsert_points(points))

    def delete(self, request: models.PointIdsList):
        return self._update(edge.UpdateOperation.delete_points(request.points))

    def scroll(self, request: models.ScrollRequest):
        records, offset = self.shard.scroll(
            edge.ScrollRequest(
                offset=request.offset,
                limit=request.limit,
                filter=_filter(request.filter),
                with_payload=request.with_payload,
            )
        )
        points = [{"id": str(record.id), "payload": record.payload} for record in records]
        return {"points": points, "next_page_offset": offset and str(offset)}

    def query(self, request: models.QueryRequest):
        prefetches = [edge.Prefetch(**_stage(stage)) for stage in request.prefetch or []]
        hits = self.shard.query(
            edge.QueryRequest(
                **_stage(request), prefetches=prefetches, with_payload=request.with_payload or False
            )
        )
        return {"points": [{"id": str(h.id), "score": h.score, "payload": h.payload} for h in hits]}

    def _update(self, operation):
        self.shard.update(operation)
        return {"status": "completed"}


def _stage(stage):
    if isinstance(stage.query, models.RrfQuery):
        query = edge.Fusion.Rrf(stage.query.rrf.k, stage.query.rrf.weights)
    else:
        query = edge.Query.Nearest(_vector(stage.query), stage.using)
    return {"query": query, "filter": _filter(stage.filter), "limit": stage.limit}


def _vector(vector):
    if isinstance(vector, models.SparseVector):
        return edge.SparseVector(vector.indices, vector.values)
    return vector


def _filter(given):
    if given is None:
        return None
    if given.model_fields_set != {"must"}:
        raise NotImplementedError("Only `must` filters are translated.")
    return edge.Filter(must=[edge.FieldCondition(c.key, edge.MatchAny(c.match.any)) for c in given.must])
