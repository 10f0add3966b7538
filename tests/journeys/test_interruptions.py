from tests.journeys.clock import expect
from tests.journeys.people import Driver
from tests.journeys.site import begin, look_at


def test_a_run_survives_a_reload_a_second_tab_lost_wifi_and_a_killed_server(site):
    page = site.enter_as("a trainee")
    # Stands in for the Wi-Fi: when it is down, messages vanish and nothing is closed.
    wifi = {"up": True}

    def carry(socket):
        server = socket.connect_to_server()
        socket.on_message(lambda message: wifi["up"] and server.send(message))
        server.on_message(lambda message: wifi["up"] and socket.send(message))

    begin(page, "Quorn to Summit on a Train Order", "Practise")
    driver = Driver(page)
    driver.answer_the_call()
    page.keyboard.press("o")
    page.get_by_role("textbox", name="Train Order No").fill("34")
    page.get_by_label("Your radio message").fill("half typed")
    page.get_by_role("button", name="Phrases").click()
    look_at(page, "cab-phrases")

    def is_paused_as_it_was(tab):
        expect(tab.get_by_role("heading", name="Paused")).to_be_visible()
        expect(tab.locator("#lost")).to_be_hidden()
        expect(tab.locator("#sheet-0 [name=number]")).to_have_value("34")
        expect(tab.locator("#transcript .mine")).to_have_count(1)

    expect(page.locator("#transcript .mine")).to_have_count(1)
    page.reload()
    is_paused_as_it_was(page)
    expect(page.locator("#speak textarea")).to_have_value("half typed")
    look_at(page, "cab-paused")

    second = page.context.new_page()
    second.route_web_socket("**/socket/", carry)
    second.route("**/healthz", lambda route: route.continue_() if wifi["up"] else route.abort())
    second.goto(page.url)
    is_paused_as_it_was(second)
    expect(page.get_by_role("heading", name="open somewhere else")).to_be_visible()

    second.get_by_role("button", name="Resume").click()
    expect(second.locator("#paused")).to_be_hidden()
    wifi["up"] = False
    expect(second.get_by_role("heading", name="connection is lost")).to_be_visible()
    wifi["up"] = True
    is_paused_as_it_was(second)

    page.get_by_role("link", name="Bring it back here").click()
    page.get_by_role("button", name="Resume").click()
    full = page.get_by_role("group", name="Headlight").get_by_role(
        "button", name="Full", include_hidden=True
    )
    full.click()
    expect(full).to_have_attribute("aria-pressed", "true")
    site.kill()
    expect(page.get_by_role("heading", name="connection is lost")).to_be_visible()
    site.start()
    expect(page.locator("#status")).to_have_attribute("data-paused", "true")
    is_paused_as_it_was(page)
    expect(page.locator("[data-lever=headlight] [aria-pressed=true]")).to_have_text("Full")
