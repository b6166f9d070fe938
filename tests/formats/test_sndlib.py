import pytest

from tests.formats.importing import imported, refusal, topology

NATIVE = """?SNDlib native format; type: network; version: 1.0
META (
  unit = GBITPERSEC
)
NODES (
  Köln ( 6.95 50.94 )  # longitude first
  Bonn ( 7.1 50.73 )
)
LINKS (
  L1 ( Köln Bonn ) 10.00 0.00 500 0.00 ( )
  L2 ( Köln Bonn ) 0.00 0.00 0.00 0.00 ( 2.5 100 40 900 )
)
ADMISSIBLE_PATHS (
  D1 (
    P1 ( L1 )
  )
)
DEMANDS (
  D1 ( Bonn Köln ) 1 0.25 UNLIMITED
)
"""
XML = """<?xml version="1.0" encoding="ISO-8859-1"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <meta><unit>GBITPERSEC</unit></meta>
 <networkStructure>
  <nodes coordinatesType="geographical">
   <node id="Köln"><coordinates><x>6.95</x><y>50.94</y></coordinates></node>
   <node id="Bonn"><coordinates><x>7.1</x><y>50.73</y></coordinates></node>
  </nodes>
  <links>
   <link id="L1"><source>Köln</source><target>Bonn</target><routingCost>500</routingCost>
    <preInstalledModule><capacity>10.0</capacity><cost>0</cost></preInstalledModule></link>
   <link id="L2"><source>Köln</source><target>Bonn</target><additionalModules>
    <addModule><capacity>2.5</capacity><cost>100</cost></addModule>
    <addModule><capacity>40</capacity><cost>900</cost></addModule></additionalModules></link>
  </links>
 </networkStructure>
 <demands><demand id="D1"><source>Bonn</source><target>Köln</target>
  <demandValue> 0.25 </demandValue><admissiblePaths><admissiblePath/></admissiblePaths>
 </demand></demands>
</network>
"""


@pytest.mark.parametrize("data", [NATIVE, XML.encode("latin-1")], ids=["native", "xml"])
def test_both_forms_give_the_network_and_its_demands(data):
    document, notes = imported(data, module_capacity=True)
    nodes, links = document["topology"].values()
    assert nodes[0] == {"id": "Köln", "position": {"lat": 50.94, "lon": 6.95}}
    assert [(link["id"], link["capacity_mbps"]) for link in links] == [("L1", 1e4), ("L2", 4e4)]
    assert links[0]["cost_per_mbps"] == 0.5
    assert links[0]["latency_ms"] == pytest.approx(25.6 / 200, rel=0.01)
    assert document["demands"] == [
        {"id": "D1", "source": "Bonn", "target": "Köln", "bandwidth_mbps": 250}
    ]
    assert any("admissible paths" in note for note in notes)


def test_modules_on_offer_are_no_capacity_unless_the_user_says_so():
    assert "--default-capacity" in refusal(NATIVE)
    assert "--module-capacity" in refusal(NATIVE)
    assert topology(NATIVE, default_capacity=7)["links"][1]["capacity_mbps"] == 7


@pytest.mark.parametrize(
    "data",
    [
        NATIVE.replace("6.95", "695.5"),
        NATIVE.replace("6.95 50.94", "7 51").replace("7.1 50.73", "20.00 30.00"),
        XML.replace("geographical", "pixel").encode("latin-1"),
    ],
    ids=["off the globe", "whole numbers", "declared"],
)
def test_pixels_give_no_latency(data):
    assert "--default-latency" in refusal(data, module_capacity=True)
    assert topology(data, module_capacity=True, default_latency=1)["nodes"][0] == {"id": "Köln"}


def test_a_damaged_file_is_refused_at_its_place():
    assert "ends within its DEMANDS section" in refusal(NATIVE.removesuffix(")\n"))
    assert "line 19: 'lots' is not a number" in refusal(NATIVE.replace("0.25", "lots"))
    assert "line 10" in refusal(NATIVE.replace("10.00 0.00", "10.00"))
