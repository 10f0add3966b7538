from django.test import Client

from simulator.records.models import Worker
from simulator.web.links import first_administrator_link

PASSWORD = "tunnel-mouth-42"


def test_the_set_up_link_makes_one_administrator_and_then_dies(client, db):
    link = first_administrator_link()
    details = {
        "name": "First Admin",
        "username": "first",
        "password1": PASSWORD,
        "password2": PASSWORD,
    }
    assert client.post("/set-up/guess/", details).status_code == 404
    assert client.post(link, details).url == "/people/"
    assert Client().post(link, details | {"username": "second"}).status_code == 404
    assert list(Worker.objects.values_list("username", "is_administrator")) == [("first", True)]


def test_a_new_person_chooses_their_password_through_a_link_that_works_once(
    signed_in, administrator
):
    office, home = signed_in(administrator), Client()
    office.post("/people/new/", {"name": "New Trainee", "username": "new", "is_active": "on"})
    worker = Worker.objects.get(username="new")
    assert not worker.has_usable_password()
    link = office.post(f"/people/{worker.pk}/invite/").context["link"]
    home.post(home.get(link).url, {"new_password1": PASSWORD, "new_password2": PASSWORD})
    assert Client().post("/sign-in/", {"username": "New", "password": PASSWORD}).url == "/"
    assert b"no longer works" in Client().get(link, follow=True).content


def test_sign_in_names_differ_by_more_than_case(signed_in, administrator, trainee):
    response = signed_in(administrator).post(
        "/people/new/", {"name": "Twin", "username": "TRAINEE"}
    )
    assert b"already has that sign-in name" in response.content


def test_an_administrator_cannot_lock_themselves_out(signed_in, administrator):
    signed_in(administrator).post(
        f"/people/{administrator.pk}/edit/", {"name": "Renamed", "username": "admin"}
    )
    administrator.refresh_from_db()
    assert (administrator.name, administrator.is_administrator, administrator.is_active) == (
        "Renamed",
        True,
        True,
    )


def test_guessing_one_password_does_not_lock_out_the_classroom(client, trainee, other_trainee):
    other_trainee.set_password(PASSWORD)
    other_trainee.save()
    guesses = [client.post("/sign-in/", {"username": "trainee", "password": "x"}) for _ in range(8)]
    assert guesses[-1].status_code == 429
    assert client.post("/sign-in/", {"username": "other", "password": PASSWORD}).url == "/"
