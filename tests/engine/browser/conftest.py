import json

import pytest

from kadaru.engine.browser import Service
from kadaru.engine.drawing.svg import DEFAULT_LOOK
from kadaru.publish.site.catalogue import Catalogue
from kadaru.publish.site.data import engine_json
from kadaru.sources.pictures import weights


@pytest.fixture(scope="package")
def ask(hittite_index):
    """Asks the service as the site's worker does, in JSON text."""
    service = Service(engine_json(Catalogue(hittite_index, DEFAULT_LOOK)).decode())
    service.take_weights(weights())
    return lambda method, **details: json.loads(
        service.answer(json.dumps({"method": method, **details}))
    )
