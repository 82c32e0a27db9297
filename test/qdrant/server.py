"""Qdrant's REST routes on loopback, over qdrant-edge-py. Prints its URL, then serves.

Bodies are validated by qdrant-client's models, which are generated from Qdrant's OpenAPI
specification and refuse unknown fields. The engine has no collection names or aliases, so those
two tables are kept here.

Usage: server.py DATA_FOLDER
"""

import json
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

from collection import Collection
from qdrant_client import models

collections = {}
aliases = {}
lock = threading.Lock()


class NotFound(Exception):
    pass


def find(name):
    collection = collections.get(aliases.get(name, name))
    if collection is None:
        raise NotFound(f"Not found: collection {name}")
    return collection


def change_aliases(request):
    changed = dict(aliases)
    for action in request.actions:
        if isinstance(action, models.DeleteAliasOperation):
            del changed[action.delete_alias.alias_name]
        else:
            find(action.create_alias.collection_name)
            changed[action.create_alias.alias_name] = action.create_alias.collection_name
    aliases.clear()
    aliases.update(changed)
    return True


def drop(name):
    for alias in [alias for alias, target in aliases.items() if target == name]:
        del aliases[alias]
    collections.pop(name).shard.close()
    return True


def route(method, path, body):
    match method, *path:
        case "GET", "aliases":
            return {"aliases": [{"alias_name": a, "collection_name": c} for a, c in aliases.items()]}
        case "GET", "collections":
            return {"collections": [{"name": name} for name in collections]}
        case "POST", "collections", "aliases":
            return change_aliases(models.ChangeAliasesOperation.model_validate_json(body))
        case "GET", "collections", name, "exists":
            return {"exists": name in collections or name in aliases}
        case "GET", "collections", name:
            return find(name).info()
        case "PUT", "collections", name:
            if name in collections:
                raise ValueError(f"Collection {name} already exists")
            request = models.CreateCollection.model_validate_json(body)
            collections[name] = Collection(request, sys.argv[1])
            return True
        case "DELETE", "collections", name:
            return drop(name)
        case "PUT", "collections", name, "index":
            return find(name).index(models.CreateFieldIndex.model_validate_json(body))
        case "PUT", "collections", name, "points":
            return find(name).upsert(models.PointsList.model_validate_json(body))
        case "POST", "collections", name, "points", "delete":
            return find(name).delete(models.PointIdsList.model_validate_json(body))
        case "POST", "collections", name, "points", "scroll":
            return find(name).scroll(models.ScrollRequest.model_validate_json(body))
        case "POST", "collections", name, "points", "query":
            return find(name).query(models.QueryRequest.model_validate_json(body))
    raise NotFound("No such route")


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def answer(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        path = urlsplit(self.path).path.strip("/").split("/")
        try:
            with lock:
                status, reply = 200, {"status": "ok", "result": route(self.command, path, body)}
        except Exception as error:
            status = 404 if isinstance(error, NotFound) else 400
            reply = {"status": {"error": str(error)}}
        data = json.dumps(reply).encode()
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(data)))
        self.end_headers()
        self.wfile.write(data)

    do_GET = do_PUT = do_POST = do_DELETE = answer

    def log_message(self, *_):
        pass


server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
print(f"http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
