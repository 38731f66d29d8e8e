openapi: 3.0.3
info:
  title: Sunpermit
  version: 1.2.0
  description: Solar water heater credits under Florida's energy code.
paths:
  /api/v1/accounts/:
    post:
      operationId: accounts_create
      description: Register a builder and their company.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RegistrationRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewToken'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/accounts/company/:
    get:
      operationId: accounts_company_retrieve
      description: Your company.
      tags:
      - accounts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Company'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    patch:
      operationId: accounts_company_partial_update
      description: Change its license or phone. A field left out stays, and a blank
        one is cleared.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCompanyDetailsRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Company'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/accounts/me/:
    get:
      operationId: accounts_me_retrieve
      description: The account that the token belongs to.
      tags:
      - accounts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/accounts/me/confirmation/:
    post:
      operationId: accounts_me_confirmation_create
      description: Send another link with which to confirm your email address.
      tags:
      - accounts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/accounts/me/email/:
    post:
      operationId: accounts_me_email_create
      description: Ask to change your email address. It changes when the link sent
        there is opened.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EmailChangeRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    delete:
      operationId: accounts_me_email_destroy
      description: Cancel a change of address whose link has not been opened.
      tags:
      - accounts
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/accounts/two-step-resets/:
    post:
      operationId: accounts_two_step_resets_create
      description: Reset two-step sign-in for someone who lost their phone and their
        recovery codes.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TwoStepResetRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/advice/:
    post:
      operationId: advice_create
      description: Which listed system to install. The job's result has the `systems`
        that fit, ranked.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      tags:
      - advice
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/QuestionRequest'
            examples:
              Example:
                value:
                  county: Orange
                  bedrooms: 3
                  tilt: '5:12'
                  azimuth: SSE
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/applications/:
    post:
      operationId: applications_create
      description: 'Enter an application: a new system with its components.'
      tags:
      - applications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApplicationRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DesignRecord'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/calculations/{id}/worksheet/:
    post:
      operationId: calculations_worksheet_create
      description: Make the PDF worksheet of a finished calculation. The new job's
        result has `pdf_url`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WorksheetRequestRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/calculations/components/:
    post:
      operationId: calculations_components_create
      description: Size the absorber, tank, heat exchanger, pipe, pump and expansion
        tank, and find their heat losses. The job's result has each step's value by
        its name.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ComponentsRequest'
            examples:
              Example:
                value:
                  persons: 4
                  litres_per_person: 50
                  cold_water_c: 20
                  solar_fraction: 0.8
                  dishwasher_loads_per_week: 2
                  laundry_loads_per_week: 2
                  irradiation_kwh_m2_year: 2000
                  pipe_length_m: 18
                  system_height_m: 4.5
                  insulation_diameter_mm: 54
                  store_ua_w_k: 1.6
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/calculations/demand/:
    post:
      operationId: calculations_demand_create
      description: Estimate the daily hot water use and yearly energy of a home, hotel,
        school or office. The job's result has each step's value by its name.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DemandRequest'
            examples:
              Example:
                value:
                  use: residential
                  floor_area_m2: 180
                  cold_water_c: 20
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/calculations/energy-factor/:
    post:
      operationId: calculations_energy_factor_create
      description: Estimate the Florida Energy Factor (FEF) of a system that is not
        listed yet. This is for manufacturers. The job's result has each step's value
        by its name.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EnergyFactorRequest'
            examples:
              Example:
                value:
                  kind: direct
                  collector_area_ft2: 40
                  frta: 0.72
                  frul_w_m2k: 4.5
                  tank_gal: 80
                  tank_ua_w_k: 2.1
                  pump_w: 35
                  ac_control: true
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/calculations/f-chart/:
    post:
      operationId: calculations_f_chart_create
      description: Use a collector's test results to find its monthly output, its
        savings, and the best tilt and direction. The job's result has each step's
        value by its name.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FChartRequest'
            examples:
              Example:
                value:
                  county: Orange
                  tilt: '5:12'
                  azimuth: S
                  collector_area_ft2: 32
                  frta: 0.72
                  frul_w_m2k: 4.9
                  storage_gal: 53
                  auxiliary_ua_w_k: 0.7
                  gallons_per_day: 64.3
                  pump_w: 35
                  electricity_usd_kwh: 0.15
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/calculations/florida-sizing/:
    post:
      operationId: calculations_florida_sizing_create
      description: Find how many collectors, and what size of tank, a Florida home
        needs. The job's result has each step's value by its name.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FloridaSizingRequest'
            examples:
              Example:
                value:
                  people: 4
                  county: Orange
                  tilt: '5:12'
                  azimuth: S
                  system_type: direct
                  tank_r_value: 16
                  collector_rating_btu_day: 28000
                  collector_area_ft2: 32
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/calculations/hourly/:
    post:
      operationId: calculations_hourly_create
      description: Predict a year's savings for a one-tank, two-tank or integral collector
        storage (ICS) heater. The job's result has each step's value by its name.
        To upload a file, send multipart/form-data, with the other inputs as fields
        or as JSON in a part named `input`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HourlyRequest'
            examples:
              Example:
                value:
                  layout: two_tank
                  county: Orange
                  tilt: '5:12'
                  azimuth: S
                  collector_area_ft2: 32
                  frta: 0.72
                  frul_w_m2k: 4.9
                  storage_gal: 60
                  tank_ua_w_k: 1.8
                  auxiliary_gal: 40
                  auxiliary_ua_w_k: 1.4
                  gallons_per_day: 64.3
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/HourlyRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/calculations/storage/:
    post:
      operationId: calculations_storage_create
      description: Find the backup tank's volume and heater power for the busiest
        time of the day. The job's result has each step's value by its name.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      tags:
      - calculations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StorageRequest'
            examples:
              Example:
                value:
                  kind: mixed
                  floor_area_m2: 150
                  cold_water_c: 20
                  tank_ua_w_k: 1.2
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/checks/:
    post:
      operationId: checks_create
      description: Check an installation. Nothing is stored.
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CheckRequest'
            examples:
              A5:12RoofInOrangeCounty:
                value:
                  system: S8010
                  county: Orange
                  arrays:
                  - tilt: '5:12'
                    azimuth: SSE
                summary: A 5:12 roof in Orange County
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckResult'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/companies/:
    get:
      operationId: companies_list
      description: The companies whose systems are in the directory, by name.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
          minLength: 1
          default: ''
          maxLength: 120
        description: Words of the name, in any order.
      tags:
      - companies
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCompanyNameList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/companies/{id}/:
    get:
      operationId: companies_retrieve
      description: A company, with the corrections to its name, the latest first.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - companies
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ListedCompany'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    patch:
      operationId: companies_partial_update
      description: Correct the spelling on all of its listings. Issued reports stay
        as they are.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - companies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSpellingRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ListedCompany'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/components/:
    get:
      operationId: components_list
      description: Components and their test results.
      parameters:
      - in: query
        name: kind
        schema:
          enum:
          - collector
          - tank
          - pump
          - control
          - unit
          type: string
          x-spec-enum-id: d8977539f1c1486b
          minLength: 1
        description: |-
          * `collector` - Collector
          * `tank` - Tank
          * `pump` - Pump
          * `control` - Control
          * `unit` - Tested unit
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
          minLength: 1
          default: ''
          maxLength: 100
      tags:
      - components
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedComponentList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/components/{id}/:
    get:
      operationId: components_retrieve
      description: One component.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - components
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    patch:
      operationId: components_partial_update
      description: Correct a component. Ratings made before keep the figures that
        they used.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAnyComponentRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    delete:
      operationId: components_destroy
      description: Delete a component that no system uses.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - components
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/components/{id}/evidence/:
    get:
      operationId: components_evidence_list
      description: A component's evidence.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - components
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEvidenceList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    post:
      operationId: components_evidence_create
      description: Attach a test report, a manual or a diagram to a component.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - components
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Evidence'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/components/collectors/:
    post:
      operationId: components_collectors_create
      description: Add a component of this kind.
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CollectorRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/components/controls/:
    post:
      operationId: components_controls_create
      description: Add a component of this kind.
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ControlRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/components/pumps/:
    post:
      operationId: components_pumps_create
      description: Add a component of this kind.
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PumpRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/components/tanks/:
    post:
      operationId: components_tanks_create
      description: Add a component of this kind.
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TankRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/components/units/:
    post:
      operationId: components_units_create
      description: Add a component of this kind.
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UnitRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/deadlines/:
    get:
      operationId: deadlines_retrieve
      description: Your department's review periods and closed days, and the coming
        state holidays.
      tags:
      - deadlines
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Deadlines'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/deadlines/closed-days/:
    post:
      operationId: deadlines_closed_days_create
      description: Add a day on which your department is closed. Due dates move to
        match.
      tags:
      - deadlines
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ClosedDayRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClosedDay'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/deadlines/closed-days/{closed_day_id}/:
    delete:
      operationId: deadlines_closed_days_destroy
      description: Count a closed day as a business day again.
      parameters:
      - in: path
        name: closed_day_id
        schema:
          type: integer
        required: true
      tags:
      - deadlines
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/deadlines/periods/:
    put:
      operationId: deadlines_periods_update
      description: Set shorter periods, in business days. One that is left out goes
        back to the law's.
      tags:
      - deadlines
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PeriodsRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Deadlines'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/departments/:
    get:
      operationId: departments_list
      description: The building departments that have officials here.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - departments
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDepartmentList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/editions/:
    get:
      operationId: editions_list
      description: Every edition of the energy code on file, newest first.
      tags:
      - editions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Edition'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/evaluations/:
    post:
      operationId: evaluations_create
      description: Evaluate a log. The job's result has the factors, and links to
        a PDF and CSVs.
      tags:
      - evaluations
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/EvaluationRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/evidence/{id}/:
    get:
      operationId: evidence_retrieve
      description: Download a file of evidence.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    delete:
      operationId: evidence_destroy
      description: Remove a file that nothing rests on yet.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/imports/:
    post:
      operationId: imports_create
      description: Import listings or collectors from a spreadsheet. The result has
        every row's fate.
      tags:
      - imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/invitations/:
    post:
      operationId: invitations_create
      description: A builder invites a colleague. An administrator appoints officials
        and staff.
      tags:
      - invitations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InvitationRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvitationLink'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/jobs/{id}/:
    get:
      operationId: jobs_retrieve
      description: A job's status, and its result once it is done.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - jobs
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/jobs/{id}/files/{name}:
    get:
      operationId: jobs_files_retrieve
      description: A file that a job wrote. Its result gives the address.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: name
        schema:
          type: string
        required: true
      tags:
      - jobs
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/proposals/:
    get:
      operationId: proposals_list
      description: Changes that wait for a second look, or have had one. The latest
        is first.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          enum:
          - waiting
          - confirmed
          - declined
          - withdrawn
          type: string
          x-spec-enum-id: e1c1dd727c96f380
          minLength: 1
        description: |-
          * `waiting` - Waiting
          * `confirmed` - Confirmed
          * `declined` - Declined
          * `withdrawn` - Withdrawn
      tags:
      - proposals
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBriefProposalList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/proposals/{id}/:
    get:
      operationId: proposals_retrieve
      description: What a proposal would change, and how many permits that touches.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - proposals
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/proposals/{id}/confirm/:
    post:
      operationId: proposals_confirm_create
      description: Another member of staff confirms or declines a proposal. Its author
        may withdraw it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - proposals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProposalCommentRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/proposals/{id}/decline/:
    post:
      operationId: proposals_decline_create
      description: Another member of staff confirms or declines a proposal. Its author
        may withdraw it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - proposals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProposalCommentRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/proposals/{id}/withdraw/:
    post:
      operationId: proposals_withdraw_create
      description: Another member of staff confirms or declines a proposal. Its author
        may withdraw it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - proposals
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProposalCommentRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/ratings/:
    post:
      operationId: ratings_create
      description: Rate the whole directory. The job's result tells what publishing
        would change.
      tags:
      - ratings
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/ratings/{id}/:
    get:
      operationId: ratings_retrieve
      description: A rating, with its inputs and all 36 factors.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - ratings
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Rating'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/ratings/{id}/publish/:
    post:
      operationId: ratings_publish_create
      description: Publish a rating as the listing's next version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - ratings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PublicationRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Change'
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: It waits for a second member of staff.
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/recent-changes/:
    get:
      operationId: recent_changes_list
      description: What changed in the directory, the latest first. An import is one
        event.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - recent-changes
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDirectoryEventList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/recent-changes/{id}/:
    get:
      operationId: recent_changes_of_event
      description: Every change of one event.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - recent-changes
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPublicChangeList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/reports/:
    post:
      operationId: reports_create
      description: Issue a self-check report. The job's result has `code`, `pdf_url`
        and `verify_url`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportRequestRequest'
            examples:
              A5:12RoofInOrangeCounty:
                value:
                  system: S8010
                  county: Orange
                  arrays:
                  - tilt: '5:12'
                    azimuth: SSE
                summary: A 5:12 roof in Orange County
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/reports/{id}/pdf/:
    get:
      operationId: reports_pdf_retrieve
      description: The report exactly as it was issued.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/settings/:
    get:
      operationId: settings_retrieve
      description: What the administrators require of everyone on this site.
      tags:
      - settings
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Policy'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    patch:
      operationId: settings_partial_update
      description: Change the site's settings. What is left out stays as it is.
      tags:
      - settings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedPolicyRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Policy'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/:
    get:
      operationId: submissions_list
      description: Your company's submissions, or your department's.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          example: '2026-12-01T14:30:00Z'
        description: A date, or 2026-12-01T14:30.
      - in: query
        name: credit
        schema:
          enum:
          - any
          - granted
          - denied
          type: string
          x-spec-enum-id: e019651f11121236
          default: any
          minLength: 1
        description: |-
          Here an unclaimed credit counts as denied. The verdict tells them apart.

          * `any` - Any
          * `granted` - Qualifies for the credit
          * `denied` - Does not qualify for the credit
      - in: query
        name: inspection
        schema:
          enum:
          - any
          - due
          - pass
          - fail
          type: string
          x-spec-enum-id: ea837a71c94dd3fb
          default: any
          minLength: 1
        description: |-
          * `any` - Any
          * `due` - Not yet inspected
          * `pass` - Passed
          * `fail` - Failed
      - in: query
        name: min_age_days
        schema:
          oneOf:
          - type: number
          - type: string
          title: Waiting at least (days)
      - in: query
        name: ordering
        schema:
          enum:
          - due_date
          - -due_date
          - submitted_at
          - -submitted_at
          - changed_at
          - -changed_at
          - inspection_requested_for
          - -inspection_requested_for
          - permit_number
          - -permit_number
          - address
          - -address
          - status
          - -status
          type: string
          x-spec-enum-id: e494294587d8e20d
          default: -submitted_at
          minLength: 1
        description: |-
          * `due_date` - due_date
          * `-due_date` - -due_date
          * `submitted_at` - submitted_at
          * `-submitted_at` - -submitted_at
          * `changed_at` - changed_at
          * `-changed_at` - -changed_at
          * `inspection_requested_for` - inspection_requested_for
          * `-inspection_requested_for` - -inspection_requested_for
          * `permit_number` - permit_number
          * `-permit_number` - -permit_number
          * `address` - address
          * `-address` - -address
          * `status` - status
          * `-status` - -status
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
          minLength: 1
          title: Permit, address or builder
          maxLength: 100
      - in: query
        name: status
        schema:
          enum:
          - any
          - draft
          - submitted
          - returned
          - approved
          - final
          - rejected
          - withdrawn
          type: string
          x-spec-enum-id: 35885034ed6f6ab7
          default: any
          minLength: 1
        description: |-
          * `any` - Any
          * `draft` - Draft
          * `submitted` - Awaiting review
          * `returned` - Returned
          * `approved` - Approved
          * `final` - Final
          * `rejected` - Rejected
          * `withdrawn` - Withdrawn
      - in: query
        name: verdict
        schema:
          enum:
          - any
          - granted
          - denied
          - not_claimed
          - engineer
          - unlisted
          type: string
          x-spec-enum-id: 67dbc72ac6d4b404
          default: any
          title: Automatic check
          minLength: 1
        description: |-
          * `any` - Any
          * `granted` - Qualifies for the credit
          * `denied` - Does not qualify for the credit
          * `not_claimed` - No credit claimed
          * `engineer` - Certified by an engineer
          * `unlisted` - Not an approved system
      - in: query
        name: view
        schema:
          enum:
          - with_builder
          - to_build
          - with_department
          - to_review
          - late
          - changed
          - inspection_requests
          - to_inspect
          - failed_inspection
          - ready_to_close
          - idle
          - all
          type: string
          x-spec-enum-id: 618fa72ff8d245c7
          default: all
          minLength: 1
        description: |-
          One of the tabs on an official's or a builder's list.

          * `with_builder` - Waiting for you
          * `to_build` - Ready to build
          * `with_department` - With the department
          * `to_review` - To review
          * `late` - Late
          * `changed` - Recently changed
          * `inspection_requests` - Inspection requests
          * `to_inspect` - To inspect
          * `failed_inspection` - Failed inspection
          * `ready_to_close` - Ready to close
          * `idle` - Idle
          * `all` - All
      tags:
      - submissions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSubmissionSummaryList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    post:
      operationId: submissions_create
      description: |-
        Check an installation and submit it as revision 1, or save it as a draft.

        An official enters a paper application to their own department.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PermitApplicationRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionRecord'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/:
    get:
      operationId: submissions_retrieve
      description: A submission, with its latest result, its report and its timeline.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionRecord'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    patch:
      operationId: submissions_partial_update
      description: |-
        A builder changes a draft, and sends it by posting `{}` to its revisions.

        An official gives the permit its number, or corrects its class.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedPermitChangeRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionRecord'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    delete:
      operationId: submissions_destroy
      description: Delete a draft.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/attachments/:
    post:
      operationId: submissions_attachments_create
      description: Attach a plan or a photo.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/attachments/{attachment_id}/:
    get:
      operationId: submissions_attachments_retrieve
      description: Download an attachment.
      parameters:
      - in: path
        name: attachment_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    delete:
      operationId: submissions_attachments_destroy
      description: Remove an attachment from a draft.
      parameters:
      - in: path
        name: attachment_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/checklist/:
    get:
      operationId: submissions_checklist_list
      description: The installation checklist that this permit is inspected against.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/_ChecklistItem'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/copy/:
    post:
      operationId: submissions_copy_create
      description: Make a draft for the next lot, without the permit number, address
        and date.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionRecord'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/decisions/:
    get:
      operationId: submissions_decisions_list
      description: Every decision.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - submissions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDecisionRecordList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    post:
      operationId: submissions_decisions_create
      description: Approve, return or reject the latest revision. Each issues a PDF.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DecisionRecord'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/final/:
    post:
      operationId: submissions_final_create
      description: Close a permit whose last inspection passed, and issue its certificate.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ClosingRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionRecord'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/inspection-requests/:
    get:
      operationId: submissions_inspection_requests_list
      description: Every request for an inspection.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - submissions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Paginated_InspectionRequestRecordList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    post:
      operationId: submissions_inspection_requests_create
      description: Ask for an inspection on a day. This replaces a request that is
        still open.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InspectionRequestRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/_InspectionRequestRecord'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/inspections/:
    get:
      operationId: submissions_inspections_list
      description: Every inspection.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - submissions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInspectionRecordList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    post:
      operationId: submissions_inspections_create
      description: Record what was built. Bearings are magnetic unless they say otherwise.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InspectionRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InspectionRecord'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/inspections/{inspection_id}/photos/:
    post:
      operationId: submissions_inspections_photos_create
      description: Add a photo to an inspection.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: inspection_id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/reopen/:
    post:
      operationId: submissions_reopen_create
      description: 'Take back the last step: final becomes approved, and a decision
        becomes submitted.'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReopeningRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionRecord'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/revisions/:
    get:
      operationId: submissions_revisions_list
      description: Every revision, with its result and what it changed.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - submissions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRevisionRecordList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    post:
      operationId: submissions_revisions_create
      description: 'Send the next revision: a whole check''s input, or with no `system`,
        only what changes.'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSubmissionRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RevisionRecord'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/sizings/:
    get:
      operationId: submissions_sizings_list
      description: The attached worksheets.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - submissions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSizingList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    post:
      operationId: submissions_sizings_create
      description: Attach a finished calculation.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SizingRequestRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sizing'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/transfer/:
    post:
      operationId: submissions_transfer_create
      description: Send a waiting permit to another department in the county. Its
        dates stay.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TransferRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionRecord'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/{id}/withdraw/:
    post:
      operationId: submissions_withdraw_create
      description: Withdraw a submission. This cannot be undone.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithdrawalRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubmissionRecord'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/approvals/:
    post:
      operationId: submissions_approvals_create
      description: Approve each of these permits that has no failure, warning or caution.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApprovalsRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/ApprovalOutcome'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/batches/:
    post:
      operationId: submissions_batches_create
      description: |-
        Submit up to 500 rows as permits. The job's result has every row's outcome.

        A row that was submitted before is never submitted again.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer
          again.
      tags:
      - submissions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/BatchSubmissionRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/submissions/export.{file_format}:
    get:
      operationId: submissions_export._retrieve
      description: The same list as a spreadsheet.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          example: '2026-12-01T14:30:00Z'
        description: A date, or 2026-12-01T14:30.
      - in: query
        name: credit
        schema:
          enum:
          - any
          - granted
          - denied
          type: string
          x-spec-enum-id: e019651f11121236
          default: any
          minLength: 1
        description: |-
          Here an unclaimed credit counts as denied. The verdict tells them apart.

          * `any` - Any
          * `granted` - Qualifies for the credit
          * `denied` - Does not qualify for the credit
      - in: path
        name: file_format
        schema:
          type: string
          pattern: ^csv|xlsx$
        required: true
      - in: query
        name: inspection
        schema:
          enum:
          - any
          - due
          - pass
          - fail
          type: string
          x-spec-enum-id: ea837a71c94dd3fb
          default: any
          minLength: 1
        description: |-
          * `any` - Any
          * `due` - Not yet inspected
          * `pass` - Passed
          * `fail` - Failed
      - in: query
        name: min_age_days
        schema:
          oneOf:
          - type: number
          - type: string
          title: Waiting at least (days)
      - in: query
        name: ordering
        schema:
          enum:
          - due_date
          - -due_date
          - submitted_at
          - -submitted_at
          - changed_at
          - -changed_at
          - inspection_requested_for
          - -inspection_requested_for
          - permit_number
          - -permit_number
          - address
          - -address
          - status
          - -status
          type: string
          x-spec-enum-id: e494294587d8e20d
          default: -submitted_at
          minLength: 1
        description: |-
          * `due_date` - due_date
          * `-due_date` - -due_date
          * `submitted_at` - submitted_at
          * `-submitted_at` - -submitted_at
          * `changed_at` - changed_at
          * `-changed_at` - -changed_at
          * `inspection_requested_for` - inspection_requested_for
          * `-inspection_requested_for` - -inspection_requested_for
          * `permit_number` - permit_number
          * `-permit_number` - -permit_number
          * `address` - address
          * `-address` - -address
          * `status` - status
          * `-status` - -status
      - in: query
        name: search
        schema:
          type: string
          minLength: 1
          title: Permit, address or builder
          maxLength: 100
      - in: query
        name: status
        schema:
          enum:
          - any
          - draft
          - submitted
          - returned
          - approved
          - final
          - rejected
          - withdrawn
          type: string
          x-spec-enum-id: 35885034ed6f6ab7
          default: any
          minLength: 1
        description: |-
          * `any` - Any
          * `draft` - Draft
          * `submitted` - Awaiting review
          * `returned` - Returned
          * `approved` - Approved
          * `final` - Final
          * `rejected` - Rejected
          * `withdrawn` - Withdrawn
      - in: query
        name: verdict
        schema:
          enum:
          - any
          - granted
          - denied
          - not_claimed
          - engineer
          - unlisted
          type: string
          x-spec-enum-id: 67dbc72ac6d4b404
          default: any
          title: Automatic check
          minLength: 1
        description: |-
          * `any` - Any
          * `granted` - Qualifies for the credit
          * `denied` - Does not qualify for the credit
          * `not_claimed` - No credit claimed
          * `engineer` - Certified by an engineer
          * `unlisted` - Not an approved system
      - in: query
        name: view
        schema:
          enum:
          - with_builder
          - to_build
          - with_department
          - to_review
          - late
          - changed
          - inspection_requests
          - to_inspect
          - failed_inspection
          - ready_to_close
          - idle
          - all
          type: string
          x-spec-enum-id: 618fa72ff8d245c7
          default: all
          minLength: 1
        description: |-
          One of the tabs on an official's or a builder's list.

          * `with_builder` - Waiting for you
          * `to_build` - Ready to build
          * `with_department` - With the department
          * `to_review` - To review
          * `late` - Late
          * `changed` - Recently changed
          * `inspection_requests` - Inspection requests
          * `to_inspect` - To inspect
          * `failed_inspection` - Failed inspection
          * `ready_to_close` - Ready to close
          * `idle` - Idle
          * `all` - All
      tags:
      - submissions
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/systems/:
    get:
      operationId: systems_list
      description: Search the directory as it stands today, or as it stood on a date.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          example: '2026-12-01T14:30:00Z'
        description: A date, or 2026-12-01T14:30.
      - in: query
        name: company
        schema:
          type: string
          minLength: 1
          maxLength: 120
      - in: query
        name: min_area_ft2
        schema:
          oneOf:
          - type: number
          - type: string
          title: Minimum area
      - in: query
        name: min_fef_central_south
        schema:
          oneOf:
          - type: number
          - type: string
          title: Minimum Central/South FEF
      - in: query
        name: min_fef_north
        schema:
          oneOf:
          - type: number
          - type: string
          title: Minimum North FEF
      - in: query
        name: min_tank_gal
        schema:
          oneOf:
          - type: number
          - type: string
          title: Minimum tank size
      - in: query
        name: 'on'
        schema:
          type: string
          format: date
          title: As it stood on
        description: Today, if left blank.
      - in: query
        name: ordering
        schema:
          enum:
          - fsec_number
          - -fsec_number
          - company
          - -company
          - model
          - -model
          - gross_area_ft2
          - -gross_area_ft2
          - tank_gal
          - -tank_gal
          - effective_date
          - -effective_date
          - fef_north
          - -fef_north
          - fef_central_south
          - -fef_central_south
          type: string
          x-spec-enum-id: cb8085e03b829fd5
          default: fsec_number
          minLength: 1
        description: |-
          * `fsec_number` - fsec_number
          * `-fsec_number` - -fsec_number
          * `company` - company
          * `-company` - -company
          * `model` - model
          * `-model` - -model
          * `gross_area_ft2` - gross_area_ft2
          * `-gross_area_ft2` - -gross_area_ft2
          * `tank_gal` - tank_gal
          * `-tank_gal` - -tank_gal
          * `effective_date` - effective_date
          * `-effective_date` - -effective_date
          * `fef_north` - fef_north
          * `-fef_north` - -fef_north
          * `fef_central_south` - fef_central_south
          * `-fef_central_south` - -fef_central_south
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
          minLength: 1
          title: Number, company or model
          maxLength: 100
      - in: query
        name: status
        schema:
          enum:
          - applied
          - approved
          - denied
          - withdrawn
          - revoked
          - any
          type: string
          x-spec-enum-id: 39491273640f8894
          minLength: 1
        description: |-
          Blank means approved, or any status if you fill in “Changed since.”

          * `applied` - Applied
          * `approved` - Approved
          * `denied` - Denied
          * `withdrawn` - Withdrawn
          * `revoked` - Revoked
          * `any` - Any
      tags:
      - systems
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVersionList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    post:
      operationId: systems_create
      description: Add a system. It is approved unless another `status` is given.
      tags:
      - systems
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EntryRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Change'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Change'
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: It waits for a second member of staff.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/systems/{number}/:
    get:
      operationId: systems_retrieve
      description: The version in force today, or on a date.
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      - in: query
        name: 'on'
        schema:
          type: string
          format: date
          title: As it stood on
        description: Today, if left blank.
      tags:
      - systems
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Version'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    patch:
      operationId: systems_partial_update
      description: Make a new dated version. What is left out stays as it is, and
        nothing is deleted.
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - systems
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedEntryRequest'
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Change'
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
          description: It waits for a second member of staff.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/systems/{number}/designs/:
    post:
      operationId: systems_designs_create
      description: Propose other components. The listing changes when their rating
        is published.
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - systems
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DesignRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DesignRecord'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/systems/{number}/evidence/:
    get:
      operationId: systems_evidence_list
      description: All of a system's evidence, or only that of the version in force
        on a date.
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      - in: query
        name: 'on'
        schema:
          type: string
          format: date
          title: As it stood on
        description: Today, if left blank.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - systems
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEvidenceList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    post:
      operationId: systems_evidence_create
      description: Attach a file to an application or a listing, to support its next
        version.
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - systems
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Evidence'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/systems/{number}/ratings/:
    get:
      operationId: systems_ratings_list
      description: A system's published ratings. Staff see the unpublished ones too.
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - systems
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRatingList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    post:
      operationId: systems_ratings_create
      description: Rate the system's latest components. The job's result has the `rating`'s
        id.
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - systems
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '409':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: The record has moved on.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/systems/{number}/sheet/:
    post:
      operationId: systems_sheet_create
      description: Print the listing's one-page sheet. The job's result has its `pdf_url`.
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      tags:
      - systems
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '429':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: Too much anonymous work from this address.
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/systems/{number}/versions/:
    get:
      operationId: systems_versions_list
      description: Every version of a listing, the latest first.
      parameters:
      - in: path
        name: number
        schema:
          type: string
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - systems
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVersionList'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/tokens/:
    get:
      operationId: tokens_list
      description: Your tokens.
      tags:
      - tokens
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Token'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
    post:
      operationId: tokens_create
      description: Make a token. It is shown only this once.
      tags:
      - tokens
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewToken'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/tokens/{key}/:
    delete:
      operationId: tokens_destroy
      description: Revoke one of your tokens.
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      tags:
      - tokens
      security:
      - knoxApiToken: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
  /api/v1/verify/{code}/:
    get:
      operationId: verify_retrieve
      description: A report's standing, and the SHA-256 hash of its PDF.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - verify
      security:
      - knoxApiToken: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Verification'
          description: ''
        '400':
          description: 'Invalid input: messages by field, nested as the input is.'
          content:
            application/json:
              schema:
                type: object
        '401':
          description: The token is missing or not valid.
          content:
            application/json:
              schema:
                type: object
        '403':
          description: The account's role may not do this.
          content:
            application/json:
              schema:
                type: object
        '404':
          description: No such record, or not one that this account may see.
          content:
            application/json:
              schema:
                type: object
components:
  schemas:
    Account:
      type: object
      properties:
        username:
          type: string
          readOnly: true
          description: Required. 150 characters or fewer. Letters, digits and @/./+/-/_
            only.
        name:
          type: string
          readOnly: true
          title: Full name
        email:
          type: string
        email_confirmed:
          type: boolean
          readOnly: true
          nullable: true
          description: Null if no link was ever sent to the address.
        pending_email:
          type: string
          nullable: true
          description: A new address whose link has not been opened yet.
          readOnly: true
        role:
          enum:
          - builder
          - official
          - staff
          - admin
          type: string
          description: |-
            * `builder` - Builder
            * `official` - Building official
            * `staff` - FSEC staff
            * `admin` - Administrator
          x-spec-enum-id: 8afe9b78c3bb32da
          readOnly: true
        company:
          type: string
          nullable: true
        company_license:
          type: string
          nullable: true
        company_phone:
          type: string
          nullable: true
        department:
          allOf:
          - $ref: '#/components/schemas/Department'
          nullable: true
        two_step:
          type: boolean
          description: Whether two-step sign-in is on.
          readOnly: true
      required:
      - company
      - company_license
      - company_phone
      - department
      - email
      - email_confirmed
      - name
      - pending_email
      - role
      - two_step
      - username
    ApplicationRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        kind:
          enum:
          - direct
          - indirect
          - thermosiphon
          - ics
          - self_pumped
          type: string
          description: |-
            * `direct` - Direct
            * `indirect` - Indirect, with a heat exchanger
            * `thermosiphon` - Thermosiphon
            * `ics` - Integral collector storage
            * `self_pumped` - Self-pumped
          x-spec-enum-id: 5491dca98889a0b3
          title: Kind of system
        rate_as:
          enum:
          - collector
          - system
          type: string
          x-spec-enum-id: 46b89bd3758806bb
          title: How to rate a thermosiphon that has both tests
          description: |-
            Use the same test for all of a company's systems.

            * `collector` - By its collector test
            * `system` - By its system test
        collectors:
          type: array
          items:
            $ref: '#/components/schemas/CollectorAlternateRequest'
        tanks:
          type: array
          items:
            $ref: '#/components/schemas/TankAlternateRequest'
        auxiliary_tanks:
          type: array
          items:
            $ref: '#/components/schemas/TankAlternateRequest'
        pumps:
          type: array
          items:
            $ref: '#/components/schemas/PumpAlternateRequest'
        controls:
          type: array
          items:
            $ref: '#/components/schemas/ControlAlternateRequest'
        units:
          type: array
          items:
            $ref: '#/components/schemas/UnitAlternateRequest'
        fsec_number:
          oneOf:
          - type: number
          - type: string
        company:
          type: string
          minLength: 1
          maxLength: 120
        model:
          type: string
          minLength: 1
          title: System model
          maxLength: 120
        effective_date:
          type: string
          format: date
          title: Date applied
          description: Today, if left blank.
      required:
      - company
      - fsec_number
      - kind
      - model
    ApprovalOutcome:
      type: object
      properties:
        id:
          type: integer
        is_approved:
          type: boolean
        reason:
          type: string
          nullable: true
          description: Why it was not approved.
      required:
      - id
      - is_approved
      - reason
    ApprovalsRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        permits:
          type: array
          items:
            $ref: '#/components/schemas/TickedPermitRequest'
      required:
      - permits
    ArrayRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        tilt:
          oneOf:
          - type: number
          - type: string
          description: 'Roof pitch or degrees: 5:12 or 22.6'
        azimuth:
          oneOf:
          - type: number
          - type: string
          title: Direction
          description: SSE, S30E, or degrees with south as 180
        bearing:
          enum:
          - 'true'
          - magnetic
          type: string
          description: |-
            * `true` - True (from the plan)
            * `magnetic` - Magnetic (from a compass)
          x-spec-enum-id: 3012bde1550830bf
          default: 'true'
          title: Measured as
        rack:
          allOf:
          - $ref: '#/components/schemas/_RackRequest'
          description: With a rack, the tilt and the azimuth describe the roof.
      required:
      - azimuth
      - tilt
    Attachment:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          readOnly: true
        size_bytes:
          type: integer
          readOnly: true
        sha256:
          type: string
          readOnly: true
        url:
          type: string
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - name
      - sha256
      - size_bytes
      - url
    BatchSubmissionRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        file:
          type: string
          format: binary
          description: CSV, XLSX, XLS, ODS or a JSON list, with one permit to a row.
        columns:
          type: string
          description: 'What some headings mean, as a JSON object such as {"Slope":
            "tilt", "Size": "tank_gal (L)", "Lot date": "ignore"}.'
        include_failing:
          type: boolean
          default: false
          description: Also submit the rows that fail the check.
        dry_run:
          type: boolean
          default: false
          description: Say what would be sent where, and send nothing.
      required:
      - file
    BriefProposal:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        title:
          type: string
          maxLength: 350
        table:
          enum:
          - listings
          - collectors
          type: string
          description: |-
            * `listings` - Listings
            * `collectors` - Collectors
          x-spec-enum-id: 3505c4e162fda397
        status:
          enum:
          - waiting
          - confirmed
          - declined
          - withdrawn
          type: string
          description: |-
            * `waiting` - Waiting
            * `confirmed` - Confirmed
            * `declined` - Declined
            * `withdrawn` - Withdrawn
          x-spec-enum-id: e1c1dd727c96f380
        proposed_by:
          type: string
          nullable: true
          description: Null for a command's import.
        proposed_at:
          type: string
          format: date-time
        decided_by:
          type: string
          nullable: true
        decided_at:
          type: string
          format: date-time
          nullable: true
        comment:
          type: string
      required:
      - decided_by
      - id
      - proposed_by
      - table
      - title
    Change:
      type: object
      description: A listing's new version, with what staff should know about it.
      properties:
        fsec_number:
          type: string
        company:
          type: string
        model:
          type: string
          readOnly: true
        collector:
          type: string
          readOnly: true
        gross_area_ft2:
          type: number
          format: double
          readOnly: true
        tank_gal:
          type: number
          format: double
          readOnly: true
        fef_north:
          type: number
          format: double
          readOnly: true
          nullable: true
        fef_central_south:
          type: number
          format: double
          readOnly: true
          nullable: true
        multiplier_north:
          type: number
          format: double
          nullable: true
          readOnly: true
        multiplier_central_south:
          type: number
          format: double
          nullable: true
          readOnly: true
        fef_source:
          enum:
          - published
          - computed
          type: string
          description: |-
            * `published` - Entered as published
            * `computed` - Computed from its components
          x-spec-enum-id: df4336abff19a877
          readOnly: true
        status:
          enum:
          - applied
          - approved
          - denied
          - withdrawn
          - revoked
          type: string
          description: |-
            * `applied` - Applied
            * `approved` - Approved
            * `denied` - Denied
            * `withdrawn` - Withdrawn
            * `revoked` - Revoked
          x-spec-enum-id: 751a86047e2caeda
          readOnly: true
        effective_date:
          type: string
          format: date
          readOnly: true
        reason:
          type: string
          readOnly: true
        origin:
          enum:
          - entered
          - sample
          - demo
          type: string
          description: |-
            * `entered` - Entered by staff
            * `sample` - 1993 sample
            * `demo` - Demonstration
          x-spec-enum-id: 09dbcaa65ac5c8f5
          readOnly: true
        notice:
          type: string
          nullable: true
          readOnly: true
        rating:
          type: integer
          readOnly: true
          nullable: true
        cautions:
          type: array
          items:
            type: string
          readOnly: true
        reach:
          allOf:
          - $ref: '#/components/schemas/Reach'
          nullable: true
          readOnly: true
      required:
      - cautions
      - collector
      - company
      - effective_date
      - fef_central_south
      - fef_north
      - fef_source
      - fsec_number
      - gross_area_ft2
      - model
      - multiplier_central_south
      - multiplier_north
      - notice
      - origin
      - rating
      - reach
      - reason
      - status
      - tank_gal
    CheckRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        system:
          oneOf:
          - type: number
          - type: string
          title: Approved system
          description: Type its FSEC number, company or model.
        county:
          type: string
          example: Orange
        zone:
          oneOf:
          - type: number
          - type: string
          title: Climate zone
          description: Only for Levy or Marion County, or if you give no county. Do
            not use 1A or 2A.
        application_date:
          type: string
          format: date
          title: Permit application date
          description: Today, if left blank.
        arrays:
          type: array
          items:
            $ref: '#/components/schemas/ArrayRequest'
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Gross collector area
        tank_gal:
          oneOf:
          - type: number
          - type: string
          title: Tank size
        epi:
          $ref: '#/components/schemas/EpiPointsRequest'
        engineer:
          allOf:
          - $ref: '#/components/schemas/_EngineerRequest'
          description: In place of `system`, for one that an engineer certifies.
        claims_credit:
          type: boolean
          title: Claim the energy code credit
          description: True if left out, and false with an engineer.
      required:
      - arrays
    CheckResult:
      type: object
      properties:
        edition:
          type: string
        credit:
          enum:
          - granted
          - denied
          type: string
          description: |-
            * `granted` - granted
            * `denied` - denied
          x-spec-enum-id: dbe6fd83a136c845
        multiplier:
          type: number
          format: double
          nullable: true
          description: Null under an edition that has no multipliers.
        carry_over:
          type: string
          nullable: true
          description: Where there is no multiplier, which figure goes into the state's
            software.
        fef:
          type: number
          format: double
          nullable: true
        fef_region:
          enum:
          - north
          - central_south
          type: string
          description: |-
            * `north` - north
            * `central_south` - central_south
          x-spec-enum-id: b4f2a05affc46513
        fef_region_name:
          type: string
        region:
          enum:
          - north
          - central
          - south
          type: string
          description: |-
            * `north` - north
            * `central` - central
            * `south` - south
          x-spec-enum-id: 80c44fd9a1026fb2
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
        epi:
          allOf:
          - $ref: '#/components/schemas/Epi'
          nullable: true
        notices:
          type: array
          items:
            type: string
        doubts:
          type: array
          items:
            type: string
          description: The notices that question this very input. Older stored results
            lack it.
        input:
          type: object
          additionalProperties: {}
          description: The input as it was read. It can be sent again.
        arrays:
          type: array
          items:
            $ref: '#/components/schemas/CheckedArray'
        listing:
          type: object
          additionalProperties: {}
          nullable: true
          description: The version that was applied.
        suggestions:
          type: array
          items:
            type: string
        terms:
          type: object
          additionalProperties: {}
          description: The edition's title, limits, bands and advisory rules.
      required:
      - arrays
      - credit
      - edition
      - epi
      - fef
      - fef_region
      - fef_region_name
      - findings
      - input
      - listing
      - multiplier
      - notices
      - region
      - suggestions
      - terms
    CheckedArray:
      type: object
      properties:
        tilt_deg:
          type: number
          format: double
        tilt_text:
          type: string
        tilt_outcome:
          enum:
          - fail
          - warning
          - not_checked
          - pass
          type: string
          description: |-
            * `fail` - fail
            * `warning` - warning
            * `not_checked` - not_checked
            * `pass` - pass
          x-spec-enum-id: aa1d649422d44c26
        true_azimuth_deg:
          type: number
          format: double
        declination_deg:
          type: number
          format: double
          nullable: true
          description: West is negative.
        direction:
          type: string
        azimuth_outcome:
          enum:
          - fail
          - warning
          - not_checked
          - pass
          type: string
          description: |-
            * `fail` - fail
            * `warning` - warning
            * `not_checked` - not_checked
            * `pass` - pass
          x-spec-enum-id: aa1d649422d44c26
        roof:
          allOf:
          - $ref: '#/components/schemas/_Roof'
          nullable: true
          description: Null at an inspection.
        rack:
          allOf:
          - $ref: '#/components/schemas/_CheckedRack'
          nullable: true
        passing_racks:
          type: array
          items:
            $ref: '#/components/schemas/_PassingRack'
          nullable: true
          description: The remedy's rack first. Empty if none can pass, and null if
            the array passes.
      required:
      - azimuth_outcome
      - declination_deg
      - direction
      - tilt_deg
      - tilt_outcome
      - tilt_text
      - true_azimuth_deg
    ChecklistAnswerRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        item:
          type: string
          minLength: 1
          description: The item's name or its number.
          maxLength: 40
        outcome:
          enum:
          - pass
          - fail
          - not_applicable
          type: string
          description: |-
            * `pass` - Pass
            * `fail` - Fail
            * `not_applicable` - N/A
          x-spec-enum-id: bfef60b1b7e8f8fb
      required:
      - item
      - outcome
    ClosedDay:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        id:
          type: integer
          readOnly: true
        date:
          type: string
          format: date
          description: For example, 12/24/2026.
        reason:
          type: string
          title: Reason (optional)
          maxLength: 80
      required:
      - date
      - id
    ClosedDayRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        date:
          type: string
          format: date
          description: For example, 12/24/2026.
        reason:
          type: string
          minLength: 1
          title: Reason (optional)
          maxLength: 80
      required:
      - date
    ClosingRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        comment:
          type: string
          minLength: 1
          default: ''
          title: Note
          description: Needed only if the listing has changed since the inspection.
          maxLength: 1000
    CollectorAlternateRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        component:
          oneOf:
          - type: number
          - type: string
        count:
          oneOf:
          - type: number
          - type: string
          default: 1
      required:
      - component
    CollectorRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        frta:
          oneOf:
          - type: number
          - type: string
          title: Intercept, FRτα
          description: Based on the gross area.
        frul_w_m2k:
          oneOf:
          - type: number
          - type: string
          title: Slope, FRUL
        b0:
          oneOf:
          - type: number
          - type: string
          default: 0.1
          title: Incidence coefficient, b₀
        collector_type:
          enum:
          - flat_plate
          - tubular
          type: string
          description: |-
            * `flat_plate` - Glazed flat plate
            * `tubular` - Tubular
          x-spec-enum-id: ae01fb948ae86e27
          default: flat_plate
        name:
          type: string
          minLength: 1
          title: Maker and model
          maxLength: 150
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Gross area
        collector_rating_btu_day:
          oneOf:
          - type: number
          - type: string
          title: Rating of one collector
          description: Use its intermediate-temperature rating, or SRCC's QNET.
        certificate:
          type: string
          minLength: 1
          title: Certificate number (optional)
          maxLength: 40
      required:
      - collector_area_ft2
      - name
    Company:
      type: object
      properties:
        name:
          type: string
          readOnly: true
        license:
          type: string
          readOnly: true
          title: Contractor's license
        phone:
          type: string
          readOnly: true
      required:
      - license
      - name
      - phone
    CompanyName:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          readOnly: true
      required:
      - id
      - name
    Component:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        kind:
          enum:
          - collector
          - tank
          - pump
          - control
          - unit
          type: string
          description: |-
            * `collector` - Collector
            * `tank` - Tank
            * `pump` - Pump
            * `control` - Control
            * `unit` - Tested unit
          x-spec-enum-id: d8977539f1c1486b
        name:
          type: string
          maxLength: 150
        figures:
          description: Test results, with their signs as published.
        doubts:
          type: array
          items:
            type: string
      required:
      - doubts
      - figures
      - id
      - kind
      - name
    ComponentsRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        persons:
          oneOf:
          - type: number
          - type: string
          title: People
        litres_per_person:
          oneOf:
          - type: number
          - type: string
          title: Daily use per person
          description: At 113 °F (45 °C). Low use is 5 to 8 gal, average is 8 to 13,
            and high is 13 to 18.
        dishwasher_loads_per_week:
          oneOf:
          - type: number
          - type: string
          title: Dishwasher loads a week
        laundry_loads_per_week:
          oneOf:
          - type: number
          - type: string
          title: Hot laundry loads a week
        showers_per_day:
          oneOf:
          - type: number
          - type: string
          title: Showers a day
        baths_per_day:
          oneOf:
          - type: number
          - type: string
          title: Baths a day
        hand_washes_per_day:
          oneOf:
          - type: number
          - type: string
          title: Hand washes a day
        hair_washes_per_day:
          oneOf:
          - type: number
          - type: string
          title: Hair washes a day
        litres_per_day:
          oneOf:
          - type: number
          - type: string
          title: Total daily use
        hot_water_c:
          oneOf:
          - type: number
          - type: string
          default: 45.0
          title: Hot water
        cold_water_c:
          oneOf:
          - type: number
          - type: string
          title: Cold water
        equivalent_c:
          oneOf:
          - type: number
          - type: string
          default: 60.0
          title: Second temperature, for comparison
        irradiation_kwh_m2_year:
          oneOf:
          - type: number
          - type: string
          title: Yearly sun on the collector
        solar_fraction:
          oneOf:
          - type: number
          - type: string
          description: Use 60% in a temperate climate, or 80% in a tropical one.
        system_efficiency:
          oneOf:
          - type: number
          - type: string
          default: 0.35
        pipe_length_m:
          oneOf:
          - type: number
          - type: string
          title: Length of the solar circuit
        system_height_m:
          oneOf:
          - type: number
          - type: string
          title: Height of the system
        system_volume_l:
          oneOf:
          - type: number
          - type: string
          title: Fluid in the circuit
        pipe_diameter_mm:
          oneOf:
          - type: number
          - type: string
          title: Pipe's outside diameter
          description: If you leave it blank, the recommended size is used.
        insulation_diameter_mm:
          oneOf:
          - type: number
          - type: string
          title: Insulation's outside diameter
        insulation_w_mk:
          oneOf:
          - type: number
          - type: string
          default: 0.04
          title: Insulation's conductivity
        pipe_above_air_k:
          oneOf:
          - type: number
          - type: string
          default: 30.0
          title: Pipe temperature above the air
        operating_hours:
          oneOf:
          - type: number
          - type: string
          default: 2000.0
          title: Running time in a year
        store_ua_w_k:
          oneOf:
          - type: number
          - type: string
          title: Tank's heat loss, UA
        store_above_room_k:
          oneOf:
          - type: number
          - type: string
          default: 30.0
          title: Tank temperature above the room
        metered_solar_kwh:
          oneOf:
          - type: number
          - type: string
          title: Solar heat
        metered_auxiliary_kwh:
          oneOf:
          - type: number
          - type: string
          title: Auxiliary heat
        installed_area_m2:
          oneOf:
          - type: number
          - type: string
          title: Installed absorber area
      required:
      - cold_water_c
      - irradiation_kwh_m2_year
      - solar_fraction
    ControlAlternateRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        component:
          oneOf:
          - type: number
          - type: string
        count:
          oneOf:
          - type: number
          - type: string
          default: 1
      required:
      - component
    ControlRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        name:
          type: string
          minLength: 1
          title: Maker and model
          maxLength: 150
        power:
          enum:
          - ac
          - none
          type: string
          description: |-
            * `ac` - AC
            * `none` - PV, or nothing
          x-spec-enum-id: 80cf4cc8aabd8e6e
          default: ac
          title: Powered by
      required:
      - name
    CorrectedCompany:
      type: object
      properties:
        old_name:
          type: string
        new_name:
          type: string
      required:
      - new_name
      - old_name
    Correction:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        feature:
          type: string
          title: Feature at fault
          maxLength: 120
        section:
          type: string
          default: ''
          title: Code section
          maxLength: 240
        text:
          type: string
          title: What must change
          maxLength: 4000
      required:
      - feature
      - text
    CorrectionRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        feature:
          type: string
          minLength: 1
          title: Feature at fault
          maxLength: 120
        section:
          type: string
          minLength: 1
          default: ''
          title: Code section
          maxLength: 240
        text:
          type: string
          minLength: 1
          title: What must change
          maxLength: 4000
      required:
      - feature
      - text
    Deadlines:
      type: object
      properties:
        note:
          type: string
        periods:
          type: array
          items:
            $ref: '#/components/schemas/Period'
        closed_days:
          type: array
          items:
            $ref: '#/components/schemas/ClosedDay'
        holidays:
          type: array
          items:
            $ref: '#/components/schemas/Holiday'
          description: From today to the end of next year.
        holidays_citation:
          type: string
      required:
      - closed_days
      - holidays
      - holidays_citation
      - note
      - periods
    DecisionRecord:
      type: object
      properties:
        revision:
          type: integer
        action:
          enum:
          - approve
          - return
          - reject
          type: string
          description: |-
            * `approve` - Approve
            * `return` - Return
            * `reject` - Reject
          x-spec-enum-id: be9c30f59e67e645
        comment:
          type: string
        corrections:
          type: array
          items:
            $ref: '#/components/schemas/Correction'
        conditions:
          type: string
        is_override:
          type: boolean
        result:
          allOf:
          - $ref: '#/components/schemas/CheckResult'
          description: The check as it stood at the moment of decision.
        job_id:
          type: string
          format: uuid
          nullable: true
          readOnly: true
          description: The job that issues an approval's report.
        report:
          allOf:
          - $ref: '#/components/schemas/ReportLinks'
          nullable: true
          readOnly: true
          description: Null until its job is done.
        notice:
          allOf:
          - $ref: '#/components/schemas/ReportLinks'
          nullable: true
          readOnly: true
          description: A return's or rejection's PDF, once made.
        reopening:
          allOf:
          - $ref: '#/components/schemas/_Reopening'
          nullable: true
          description: Set if it was taken back.
        created_by:
          type: string
        created_at:
          type: string
          format: date-time
      required:
      - action
      - corrections
      - created_by
      - job_id
      - notice
      - reopening
      - report
      - result
      - revision
    DecisionRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        revision:
          oneOf:
          - type: number
          - type: string
        action:
          enum:
          - approve
          - return
          - reject
          type: string
          description: |-
            * `approve` - Approve
            * `return` - Return
            * `reject` - Reject
          x-spec-enum-id: be9c30f59e67e645
        comment:
          type: string
          minLength: 1
          default: ''
          title: Comment to the builder
          description: Needed for an override, and for a return or a rejection with
            no corrections.
          maxLength: 1000
        corrections:
          type: array
          items:
            $ref: '#/components/schemas/CorrectionRequest'
          description: The failed findings, if left out.
        conditions:
          type: string
          minLength: 1
          title: Conditions of the approval
          description: They are printed on the report and shown to the inspector.
          maxLength: 2000
        permit_number:
          type: string
          minLength: 1
          description: It is printed on what you issue now.
          maxLength: 40
        failures_seen:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 80
          description: The titles of the failures that you saw. 409 if the check now
            has another.
          maxItems: 50
      required:
      - action
      - revision
    DemandRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        use:
          enum:
          - residential
          - bed_and_breakfast
          - hotel_1_to_3_star
          - hotel_4_to_5_star
          - hospital
          - day_hospital
          - sports_hall
          - school
          - kindergarten
          - office
          type: string
          description: |-
            * `residential` - Home
            * `bed_and_breakfast` - Residence or bed and breakfast
            * `hotel_1_to_3_star` - Hotel, 1 to 3 stars
            * `hotel_4_to_5_star` - Hotel, 4 or 5 stars
            * `hospital` - Hospital
            * `day_hospital` - Day hospital
            * `sports_hall` - Sports hall
            * `school` - School
            * `kindergarten` - Kindergarten
            * `office` - Office
          x-spec-enum-id: fcb0c0b297b16861
        floor_area_m2:
          oneOf:
          - type: number
          - type: string
          title: Net floor area
          description: For a home or an office.
        units:
          oneOf:
          - type: number
          - type: string
          title: Beds, showers or children
          description: For any other type of building.
        delivery_c:
          oneOf:
          - type: number
          - type: string
          default: 40.0
          title: Hot water at the tap
        cold_water_c:
          oneOf:
          - type: number
          - type: string
          title: Cold water
        days:
          oneOf:
          - type: number
          - type: string
          default: 365
          title: Days of use in a year
      required:
      - cold_water_c
      - use
    Department:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
        county:
          type: string
          readOnly: true
        city:
          type: string
          readOnly: true
      required:
      - city
      - county
      - id
      - name
    DepartmentReach:
      type: object
      properties:
        open:
          type: integer
          description: Permits awaiting review, or returned.
        approved:
          type: integer
          description: Approved permits, final ones included.
        department:
          type: string
      required:
      - approved
      - department
      - open
    DesignRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        kind:
          enum:
          - direct
          - indirect
          - thermosiphon
          - ics
          - self_pumped
          type: string
          description: |-
            * `direct` - Direct
            * `indirect` - Indirect, with a heat exchanger
            * `thermosiphon` - Thermosiphon
            * `ics` - Integral collector storage
            * `self_pumped` - Self-pumped
          x-spec-enum-id: 5491dca98889a0b3
        rate_as:
          enum:
          - collector
          - system
          - ''
          type: string
          description: |-
            * `collector` - By its collector test
            * `system` - By its system test
          x-spec-enum-id: 46b89bd3758806bb
        parts:
          type: array
          items:
            $ref: '#/components/schemas/Part'
        created_at:
          type: string
          format: date-time
      required:
      - id
      - kind
      - parts
    DesignRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        kind:
          enum:
          - direct
          - indirect
          - thermosiphon
          - ics
          - self_pumped
          type: string
          description: |-
            * `direct` - Direct
            * `indirect` - Indirect, with a heat exchanger
            * `thermosiphon` - Thermosiphon
            * `ics` - Integral collector storage
            * `self_pumped` - Self-pumped
          x-spec-enum-id: 5491dca98889a0b3
          title: Kind of system
        rate_as:
          enum:
          - collector
          - system
          type: string
          x-spec-enum-id: 46b89bd3758806bb
          title: How to rate a thermosiphon that has both tests
          description: |-
            Use the same test for all of a company's systems.

            * `collector` - By its collector test
            * `system` - By its system test
        collectors:
          type: array
          items:
            $ref: '#/components/schemas/CollectorAlternateRequest'
        tanks:
          type: array
          items:
            $ref: '#/components/schemas/TankAlternateRequest'
        auxiliary_tanks:
          type: array
          items:
            $ref: '#/components/schemas/TankAlternateRequest'
        pumps:
          type: array
          items:
            $ref: '#/components/schemas/PumpAlternateRequest'
        controls:
          type: array
          items:
            $ref: '#/components/schemas/ControlAlternateRequest'
        units:
          type: array
          items:
            $ref: '#/components/schemas/UnitAlternateRequest'
      required:
      - kind
    Difference:
      type: object
      properties:
        item:
          type: string
        before:
          type: string
        after:
          type: string
      required:
      - after
      - before
      - item
    DirectoryEvent:
      type: object
      properties:
        id:
          type: integer
          nullable: true
          description: Null for a corrected spelling.
        recorded_at:
          type: string
          format: date-time
        count:
          type: integer
          description: How many versions were saved together.
        no_longer_approved:
          type: integer
        changes:
          type: array
          items:
            $ref: '#/components/schemas/PublicChange'
          description: The first five, revocations first.
        corrected_companies:
          type: array
          items:
            $ref: '#/components/schemas/CorrectedCompany'
      required:
      - changes
      - corrected_companies
      - count
      - id
      - no_longer_approved
      - recorded_at
    Edition:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
        effective_from:
          type: string
          format: date
        effective_through:
          type: string
          format: date
          nullable: true
          description: The day before the next edition on file.
        applies_today:
          type: boolean
        notices:
          type: array
          items:
            type: string
        rules:
          type: array
          items:
            $ref: '#/components/schemas/EditionRule'
        regions:
          type: array
          items:
            $ref: '#/components/schemas/EditionRegion'
        bands:
          type: array
          items:
            $ref: '#/components/schemas/EditionBand'
          description: Empty where there are no multipliers.
        no_credit_multiplier:
          type: number
          format: double
          nullable: true
      required:
      - applies_today
      - bands
      - effective_from
      - effective_through
      - id
      - no_credit_multiplier
      - notices
      - regions
      - rules
      - title
    EditionBand:
      type: object
      properties:
        fef_from:
          type: number
          format: double
        multiplier:
          type: number
          format: double
      required:
      - fef_from
      - multiplier
    EditionRegion:
      type: object
      properties:
        name:
          type: string
        zones:
          type: array
          items:
            type: integer
        fef_region_name:
          type: string
          description: Which listed FEF it takes.
      required:
      - fef_region_name
      - name
      - zones
    EditionRule:
      type: object
      properties:
        rule:
          type: string
        title:
          type: string
        limit:
          type: string
          description: What the rule asks, as a sentence.
        is_advisory:
          type: boolean
        effect:
          type: string
          description: What happens if the rule is not met.
        citation:
          type: string
      required:
      - citation
      - effect
      - is_advisory
      - limit
      - rule
      - title
    EmailChangeRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        email:
          type: string
          format: email
          minLength: 1
          title: Email address
          maxLength: 150
        password:
          type: string
          minLength: 1
          title: Your password
      required:
      - email
      - password
    EnergyFactorRequest:
      type: object
      description: 'A whole unit''s test: integral collector storage, a thermosiphon
        or a self-pumped system.'
      properties:
        frta:
          oneOf:
          - type: number
          - type: string
          title: Intercept, FRτα
          description: Based on the gross area.
        frul_w_m2k:
          oneOf:
          - type: number
          - type: string
          title: Slope, FRUL
        b0:
          oneOf:
          - type: number
          - type: string
          default: 0.1
          title: Incidence coefficient, b₀
        collector_type:
          enum:
          - flat_plate
          - tubular
          type: string
          description: |-
            * `flat_plate` - Glazed flat plate
            * `tubular` - Tubular
          x-spec-enum-id: ae01fb948ae86e27
          default: flat_plate
        qnet_btu_day:
          oneOf:
          - type: number
          - type: string
          title: Net energy delivered, QNET
        loss_w_k:
          oneOf:
          - type: number
          - type: string
          title: The unit's heat loss
        test_irradiation_kwh_m2:
          oneOf:
          - type: number
          - type: string
          title: Test day's sun on the unit
        test_draw_gal:
          oneOf:
          - type: number
          - type: string
          title: Hot water drawn on the test day
        test_cold_water_f:
          oneOf:
          - type: number
          - type: string
          title: Test day's cold water
        test_air_f:
          oneOf:
          - type: number
          - type: string
          title: Test day's air temperature
        kind:
          enum:
          - direct
          - indirect
          - thermosiphon
          - ics
          - self_pumped
          type: string
          description: |-
            * `direct` - Direct
            * `indirect` - Indirect, with a heat exchanger
            * `thermosiphon` - Thermosiphon
            * `ics` - Integral collector storage
            * `self_pumped` - Self-pumped
          x-spec-enum-id: 5491dca98889a0b3
          title: Kind of system
        rate_as:
          enum:
          - collector
          - system
          type: string
          description: |-
            * `collector` - By its collector test
            * `system` - By its system test
          x-spec-enum-id: 46b89bd3758806bb
          title: How to rate a thermosiphon with both tests
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Total gross area
        tank_gal:
          oneOf:
          - type: number
          - type: string
          title: Tank
          description: For integral storage, give the unit's volume if you know it.
        tank_ua_w_k:
          oneOf:
          - type: number
          - type: string
          title: Tank's heat loss, UA
        auxiliary_tank_ua_w_k:
          oneOf:
          - type: number
          - type: string
          title: Backup tank's heat loss
          description: Give this only for a two-tank system.
        pump_w:
          oneOf:
          - type: number
          - type: string
          title: AC pump
          description: Enter 0 for a solar-powered (PV) pump.
        ac_control:
          type: boolean
          default: false
          title: The control runs on AC power
      required:
      - collector_area_ft2
      - kind
    EntryRequest:
      type: object
      description: A listing as staff enter it, on a page, through the API or in a
        spreadsheet's row.
      properties:
        fsec_number:
          oneOf:
          - type: number
          - type: string
        company:
          type: string
          minLength: 1
          maxLength: 120
        model:
          type: string
          minLength: 1
          title: System model
          maxLength: 120
        collector:
          type: string
          minLength: 1
          title: Collector model
          maxLength: 200
        gross_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Minimum gross area
        tank_gal:
          oneOf:
          - type: number
          - type: string
          title: Tank size
        fef_north:
          oneOf:
          - type: number
          - type: string
          title: North FEF
        fef_central_south:
          oneOf:
          - type: number
          - type: string
          title: Central/South FEF
        status:
          enum:
          - applied
          - approved
          - denied
          - withdrawn
          - revoked
          type: string
          description: |-
            * `applied` - Applied
            * `approved` - Approved
            * `denied` - Denied
            * `withdrawn` - Withdrawn
            * `revoked` - Revoked
          x-spec-enum-id: 751a86047e2caeda
        effective_date:
          type: string
          format: date
          description: Today, if left blank.
        reason:
          type: string
          minLength: 1
          description: Shown in the public history.
          maxLength: 500
        origin:
          enum:
          - entered
          - sample
          - demo
          type: string
          description: |-
            * `entered` - Entered by staff
            * `sample` - 1993 sample
            * `demo` - Demonstration
          x-spec-enum-id: 09dbcaa65ac5c8f5
        dry_run:
          type: boolean
          description: Answer with the change, its cautions and its reach, unsaved.
      required:
      - company
      - fsec_number
      - gross_area_ft2
      - model
      - tank_gal
    Epi:
      type: object
      properties:
        value:
          type: number
          format: double
        complies:
          type: boolean
        is_advisory:
          type: boolean
          description: If true, an EPI over its limit is only a warning.
        limit:
          type: number
          format: double
        hot_water_points:
          type: number
          format: double
        as_built_points:
          type: number
          format: double
        value_with_credit:
          type: number
          format: double
          nullable: true
        value_without_credit:
          type: number
          format: double
        message:
          type: string
        remedy:
          type: string
          nullable: true
        fef_needed:
          type: number
          format: double
          nullable: true
        systems_reaching:
          type: array
          items:
            type: string
        citation:
          type: string
      required:
      - as_built_points
      - citation
      - complies
      - fef_needed
      - hot_water_points
      - limit
      - message
      - remedy
      - systems_reaching
      - value
      - value_with_credit
      - value_without_credit
    EpiPointsRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        base_points:
          oneOf:
          - type: number
          - type: string
          description: The form's total for the base home.
        cooling_heating_points:
          oneOf:
          - type: number
          - type: string
          title: Cooling and heating points
          description: As built, without any water heater that you give below.
        bedrooms:
          oneOf:
          - type: number
          - type: string
        hot_water_multiplier:
          oneOf:
          - type: number
          - type: string
          description: Points per bedroom for the backup heater, from the form. For
            a gas backup, use the form's figure for that gas heater. Do not use a
            later form's multiplier for a solar system with its own tank, since that
            figure already includes the saving.
        tank_ratio:
          oneOf:
          - type: number
          - type: string
          default: 1.0
          description: This heater's share of the home's tank volume. It is 1 if the
            solar system serves all the hot water, whether its backup is electric
            or gas.
        other_heaters:
          type: array
          items:
            $ref: '#/components/schemas/_OtherHeaterRequest'
          description: Heaters that the solar system does not serve. They earn no
            credit.
      required:
      - base_points
      - bedrooms
      - cooling_heating_points
      - hot_water_multiplier
    EvaluationRequest:
      type: object
      properties:
        site:
          type: string
          format: binary
          description: The site's description, in TOML.
        files:
          type: array
          items:
            type: string
            format: binary
      required:
      - files
      - site
    Event:
      type: object
      properties:
        action:
          type: string
          maxLength: 20
        text:
          type: string
        comment:
          type: string
        created_by:
          type: string
        created_at:
          type: string
          format: date-time
      required:
      - action
      - created_by
      - text
    Evidence:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          readOnly: true
        size_bytes:
          type: integer
          readOnly: true
        sha256:
          type: string
          readOnly: true
        url:
          type: string
        component:
          type: integer
          readOnly: true
          nullable: true
        is_on_record:
          type: boolean
          description: If so, it cannot be removed.
        versions:
          type: array
          items:
            $ref: '#/components/schemas/SupportedVersion'
          description: The versions that rest on it.
        created_by:
          type: string
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - component
      - created_at
      - created_by
      - id
      - is_on_record
      - name
      - sha256
      - size_bytes
      - url
      - versions
    FChartRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        frta:
          oneOf:
          - type: number
          - type: string
          title: Intercept, FRτα
          description: Based on the gross area.
        frul_w_m2k:
          oneOf:
          - type: number
          - type: string
          title: Slope, FRUL
        b0:
          oneOf:
          - type: number
          - type: string
          default: 0.1
          title: Incidence coefficient, b₀
        collector_type:
          enum:
          - flat_plate
          - tubular
          type: string
          description: |-
            * `flat_plate` - Glazed flat plate
            * `tubular` - Tubular
          x-spec-enum-id: ae01fb948ae86e27
          default: flat_plate
        county:
          type: string
          example: Orange
        station:
          enum:
          - '722215'
          - '722056'
          - '722039'
          - '722025'
          - '722106'
          - '722146'
          - '722026'
          - '722060'
          - '722065'
          - '722068'
          - '722010'
          - '722015'
          - '722119'
          - '747880'
          - '722016'
          - '722066'
          - '722040'
          - '722020'
          - '722029'
          - '722024'
          - '747946'
          - '722038'
          - '722055'
          - '722053'
          - '722050'
          - '722057'
          - '722245'
          - '722225'
          - '722223'
          - '722115'
          - '722108'
          - '722103'
          - '722104'
          - '722116'
          - '722140'
          - '722110'
          - '747750'
          - '722210'
          - '747770'
          - '722045'
          - '722030'
          - '722226'
          type: string
          description: |-
            * `722215` - Crestview Bob Sikes Airport
            * `722056` - Daytona Beach Intl Airport
            * `722039` - Fort Lauderdale
            * `722025` - Fort Lauderdale Hollywood Intl
            * `722106` - Fort Myers Page Field
            * `722146` - Gainesville Regional Airport
            * `722026` - Homestead AFB
            * `722060` - Jacksonville Intl Airport
            * `722065` - Jacksonville NAS
            * `722068` - Jacksonville/Craig
            * `722010` - Key West Intl Airport
            * `722015` - Key West NAS
            * `722119` - Lakeland Linder Regional
            * `747880` - MacDill AFB
            * `722016` - Marathon Airport
            * `722066` - Mayport NS
            * `722040` - Melbourne Regional Airport
            * `722020` - Miami Intl Airport
            * `722029` - Miami/Kendall-Tamia
            * `722024` - Miami/Opa Locka
            * `747946` - NASA Shuttle Facility
            * `722038` - Naples Municipal
            * `722055` - Ocala Muni
            * `722053` - Orlando Executive Airport
            * `722050` - Orlando Intl Airport
            * `722057` - Orlando Sanford Airport
            * `722245` - Panama City Bay Co
            * `722225` - Pensacola Forest Sherman NAS
            * `722223` - Pensacola Regional Airport
            * `722115` - Sarasota Bradenton
            * `722108` - Southwest Florida Intl
            * `722103` - St Lucie Co Intl
            * `722104` - St Petersburg Albert Whitted
            * `722116` - St Petersburg-Clearwater
            * `722140` - Tallahassee Regional Airport
            * `722110` - Tampa International Airport
            * `747750` - Tyndall AFB
            * `722210` - Valparaiso Eglin AFB
            * `747770` - Valparaiso Hurlburt
            * `722045` - Vero Beach Municipal Airport
            * `722030` - West Palm Beach Intl Airport
            * `722226` - Whiting Field NAAS
          x-spec-enum-id: d44b2fb851172dd6
          title: Weather station, instead of a county
        latitude_deg:
          oneOf:
          - type: number
          - type: string
          title: Latitude (north is positive)
        ghi_kwh_m2_day:
          type: array
          items:
            type: number
          minItems: 12
          maxItems: 12
          title: Daily sun on the horizontal (kWh/m²)
          description: Give twelve monthly averages, starting with January.
        air_c:
          type: array
          items:
            type: number
          minItems: 12
          maxItems: 12
          title: Air temperature (°C)
          description: Give twelve monthly averages. For Fahrenheit, write 61F 63F
            …
        tilt:
          oneOf:
          - type: number
          - type: string
          description: A pitch such as 5:12, or degrees.
        azimuth:
          oneOf:
          - type: number
          - type: string
          title: Direction
          description: Such as SSE, or degrees with south as 180.
        collector:
          type: string
          title: Collector from the directory
          description: Type part of its name. Its figures replace those typed here.
        collectors:
          oneOf:
          - type: number
          - type: string
          default: 1
          title: Number of collectors
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Gross area of one collector
        storage_gal:
          oneOf:
          - type: number
          - type: string
          title: Solar storage
          description: With one tank, enter two-thirds of its volume.
        auxiliary_ua_w_k:
          oneOf:
          - type: number
          - type: string
          default: 0.0
          title: Backup tank's heat loss
          description: With one tank, enter a third of its heat loss (UA).
        exchanger_effectiveness:
          oneOf:
          - type: number
          - type: string
          description: Leave it blank for a direct system.
        gallons_per_day:
          oneOf:
          - type: number
          - type: string
          title: Daily use
        hot_water_f:
          oneOf:
          - type: number
          - type: string
          default: 122.0
          title: Hot water
        cold_water_f:
          oneOf:
          - type: number
          - type: string
          title: Cold water
          description: If you leave it blank, it is 68 °F in North Florida, 72 °F
            in Central and 76 °F in South.
        target_solar_fraction:
          oneOf:
          - type: number
          - type: string
          default: 0.7
        backup:
          enum:
          - electric
          - gas
          type: string
          description: |-
            * `electric` - Electric
            * `gas` - Gas
          x-spec-enum-id: a83f7ec90dd34523
          default: electric
        gas_efficiency:
          oneOf:
          - type: number
          - type: string
          default: 0.75
          title: Gas burner's efficiency
        pump_w:
          oneOf:
          - type: number
          - type: string
          default: 0.0
          title: AC pump
        electricity_usd_kwh:
          oneOf:
          - type: number
          - type: string
          title: Electricity, $ per kWh
        gas_usd_therm:
          oneOf:
          - type: number
          - type: string
          title: Gas, $ per therm
      required:
      - azimuth
      - gallons_per_day
      - storage_gal
      - tilt
    Finding:
      type: object
      properties:
        rule:
          enum:
          - listed
          - energy_factor
          - tilt
          - azimuth
          - collector_area
          - tank
          type: string
          description: |-
            * `listed` - listed
            * `energy_factor` - energy_factor
            * `tilt` - tilt
            * `azimuth` - azimuth
            * `collector_area` - collector_area
            * `tank` - tank
          x-spec-enum-id: 6105a4d320ca0649
        title:
          type: string
        outcome:
          enum:
          - fail
          - warning
          - not_checked
          - pass
          type: string
          description: |-
            * `fail` - fail
            * `warning` - warning
            * `not_checked` - not_checked
            * `pass` - pass
          x-spec-enum-id: aa1d649422d44c26
        message:
          type: string
        remedy:
          type: string
          nullable: true
        citation:
          type: string
        value:
          type: number
          format: double
          nullable: true
        limit:
          type: number
          format: double
          nullable: true
        margin:
          type: number
          format: double
          nullable: true
          description: Negative outside the limit.
        unit:
          type: string
        only_informs:
          type: boolean
          description: A warning about the credit, on a permit that claims none.
      required:
      - citation
      - limit
      - margin
      - message
      - outcome
      - remedy
      - rule
      - title
      - unit
      - value
    FloridaSizingRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        frta:
          oneOf:
          - type: number
          - type: string
          title: Intercept, FRτα
          description: Based on the gross area.
        frul_w_m2k:
          oneOf:
          - type: number
          - type: string
          title: Slope, FRUL
        b0:
          oneOf:
          - type: number
          - type: string
          default: 0.1
          title: Incidence coefficient, b₀
        collector_type:
          enum:
          - flat_plate
          - tubular
          type: string
          description: |-
            * `flat_plate` - Glazed flat plate
            * `tubular` - Tubular
          x-spec-enum-id: ae01fb948ae86e27
          default: flat_plate
        people:
          oneOf:
          - type: number
          - type: string
        bedrooms:
          oneOf:
          - type: number
          - type: string
        gallons_per_day:
          oneOf:
          - type: number
          - type: string
          title: Daily use, instead of people or bedrooms
        county:
          type: string
          example: Orange
        region:
          enum:
          - north
          - central
          - south
          type: string
          x-spec-enum-id: 8d889de9858cb83c
          description: |-
            This is needed only in Levy and Marion Counties, or if you give no county.

            * `north` - North
            * `central` - Central
            * `south` - South
        system_type:
          enum:
          - direct
          - indirect
          - srcc
          type: string
          description: |-
            * `direct` - Direct
            * `indirect` - Indirect, with an exchanger
            * `srcc` - SRCC-rated system
          x-spec-enum-id: 715d4ebf885e42cf
        tank_r_value:
          oneOf:
          - type: number
          - type: string
          title: Tank's R-value
          description: Two inches of foam is R-16.
        separate_backup_tank:
          type: boolean
          default: true
          title: An SRCC-rated system feeds a separate backup tank
        tilt:
          oneOf:
          - type: number
          - type: string
          description: A pitch such as 5:12, or degrees.
        azimuth:
          oneOf:
          - type: number
          - type: string
          title: Direction
          description: Such as SSE, or degrees with south as 180.
        collector:
          type: string
          title: Collector from the directory
          description: Type part of its name. Its figures replace those typed here.
        collector_rating_btu_day:
          oneOf:
          - type: number
          - type: string
          title: Rating of one collector
          description: Use its intermediate-temperature rating, or SRCC's QNET.
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Gross area of one collector
      required:
      - azimuth
      - system_type
      - tilt
    Holiday:
      type: object
      properties:
        date:
          type: string
          format: date
        name:
          type: string
      required:
      - date
      - name
    HourlyRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        frta:
          oneOf:
          - type: number
          - type: string
          title: Intercept, FRτα
          description: Based on the gross area.
        frul_w_m2k:
          oneOf:
          - type: number
          - type: string
          title: Slope, FRUL
        b0:
          oneOf:
          - type: number
          - type: string
          default: 0.1
          title: Incidence coefficient, b₀
        collector_type:
          enum:
          - flat_plate
          - tubular
          type: string
          description: |-
            * `flat_plate` - Glazed flat plate
            * `tubular` - Tubular
          x-spec-enum-id: ae01fb948ae86e27
          default: flat_plate
        layout:
          enum:
          - two_tank
          - one_tank
          - ics
          type: string
          description: |-
            * `two_tank` - Two tanks: a pumped solar tank, then a backup heater
            * `one_tank` - One tank: pumped, with an upper element
            * `ics` - Integral collector storage (ICS), then a backup heater
          x-spec-enum-id: d41f079346b4da37
          title: Kind of system
        county:
          type: string
          example: Orange
        station:
          enum:
          - '722215'
          - '722056'
          - '722039'
          - '722025'
          - '722106'
          - '722146'
          - '722026'
          - '722060'
          - '722065'
          - '722068'
          - '722010'
          - '722015'
          - '722119'
          - '747880'
          - '722016'
          - '722066'
          - '722040'
          - '722020'
          - '722029'
          - '722024'
          - '747946'
          - '722038'
          - '722055'
          - '722053'
          - '722050'
          - '722057'
          - '722245'
          - '722225'
          - '722223'
          - '722115'
          - '722108'
          - '722103'
          - '722104'
          - '722116'
          - '722140'
          - '722110'
          - '747750'
          - '722210'
          - '747770'
          - '722045'
          - '722030'
          - '722226'
          type: string
          description: |-
            * `722215` - Crestview Bob Sikes Airport
            * `722056` - Daytona Beach Intl Airport
            * `722039` - Fort Lauderdale
            * `722025` - Fort Lauderdale Hollywood Intl
            * `722106` - Fort Myers Page Field
            * `722146` - Gainesville Regional Airport
            * `722026` - Homestead AFB
            * `722060` - Jacksonville Intl Airport
            * `722065` - Jacksonville NAS
            * `722068` - Jacksonville/Craig
            * `722010` - Key West Intl Airport
            * `722015` - Key West NAS
            * `722119` - Lakeland Linder Regional
            * `747880` - MacDill AFB
            * `722016` - Marathon Airport
            * `722066` - Mayport NS
            * `722040` - Melbourne Regional Airport
            * `722020` - Miami Intl Airport
            * `722029` - Miami/Kendall-Tamia
            * `722024` - Miami/Opa Locka
            * `747946` - NASA Shuttle Facility
            * `722038` - Naples Municipal
            * `722055` - Ocala Muni
            * `722053` - Orlando Executive Airport
            * `722050` - Orlando Intl Airport
            * `722057` - Orlando Sanford Airport
            * `722245` - Panama City Bay Co
            * `722225` - Pensacola Forest Sherman NAS
            * `722223` - Pensacola Regional Airport
            * `722115` - Sarasota Bradenton
            * `722108` - Southwest Florida Intl
            * `722103` - St Lucie Co Intl
            * `722104` - St Petersburg Albert Whitted
            * `722116` - St Petersburg-Clearwater
            * `722140` - Tallahassee Regional Airport
            * `722110` - Tampa International Airport
            * `747750` - Tyndall AFB
            * `722210` - Valparaiso Eglin AFB
            * `747770` - Valparaiso Hurlburt
            * `722045` - Vero Beach Municipal Airport
            * `722030` - West Palm Beach Intl Airport
            * `722226` - Whiting Field NAAS
          x-spec-enum-id: d44b2fb851172dd6
          title: Weather station, instead of a county
        weather_file:
          type: string
          format: binary
          description: An EPW or TMY3 file of one year, up to 10 MB. It is used in
            place of the county's or station's weather.
        tilt:
          oneOf:
          - type: number
          - type: string
          description: A pitch such as 5:12, or degrees.
        azimuth:
          oneOf:
          - type: number
          - type: string
          title: Direction
          description: Such as SSE, or degrees with south as 180.
        collector:
          type: string
          title: Collector from the directory
          description: Type part of its name. Its figures replace those typed here.
        collectors:
          oneOf:
          - type: number
          - type: string
          default: 1
          title: Number of collectors
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Gross area of one collector
        storage_gal:
          oneOf:
          - type: number
          - type: string
          title: Solar storage
          description: The volume of the whole solar tank, or of all the water in
            an ICS.
        tank_ua_w_k:
          oneOf:
          - type: number
          - type: string
          title: Solar tank's heat loss
          description: Leave it blank for an ICS.
        exchanger_effectiveness:
          oneOf:
          - type: number
          - type: string
          description: Leave it blank for a direct system.
        loss_w_k:
          oneOf:
          - type: number
          - type: string
          title: ICS's heat loss
          description: The total for all of its units.
        auxiliary_gal:
          oneOf:
          - type: number
          - type: string
          title: Backup heater's volume
          description: Leave it blank for a one-tank system.
        auxiliary_ua_w_k:
          oneOf:
          - type: number
          - type: string
          title: Backup heater's heat loss
          description: Leave it blank for a one-tank system.
        gallons_per_day:
          oneOf:
          - type: number
          - type: string
          title: Daily use
        hot_water_f:
          oneOf:
          - type: number
          - type: string
          default: 122.0
          title: Hot water
        cold_water_f:
          oneOf:
          - type: number
          - type: string
          title: Cold water
          description: If you leave it blank, it changes with the seasons.
      required:
      - azimuth
      - gallons_per_day
      - layout
      - storage_gal
      - tilt
    ImportRequest:
      type: object
      properties:
        table:
          enum:
          - listings
          - collectors
          type: string
          description: |-
            * `listings` - listings
            * `collectors` - collectors
          x-spec-enum-id: 23e0c0a89e64460b
        file:
          type: string
          format: binary
          description: CSV, XLSX, XLS or ODS.
        columns:
          type: string
          description: 'What some headings mean, as a JSON object such as {"Slope":
            "tilt", "Size": "tank_gal (L)", "Lot date": "ignore"}.'
        dry_run:
          type: boolean
          default: false
        date:
          type: string
          format: date
          description: When listings without a date take effect. Today, if left out.
      required:
      - file
      - table
    InspectionRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
        outcome:
          enum:
          - pass
          - fail
          type: string
          description: |-
            * `pass` - Passed
            * `fail` - Failed
          x-spec-enum-id: 763c4d9e5b1aab28
        computed_outcome:
          enum:
          - pass
          - fail
          - ''
          type: string
          description: |-
            * `pass` - Passed
            * `fail` - Failed
          x-spec-enum-id: 763c4d9e5b1aab28
        is_override:
          type: boolean
        was_measured:
          type: boolean
          description: If not, `result` is the approval's.
        summary:
          type: string
        differences:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
        checklist:
          type: array
          items:
            $ref: '#/components/schemas/_ChecklistItem'
        photos:
          type: array
          items:
            $ref: '#/components/schemas/Attachment'
        result:
          $ref: '#/components/schemas/CheckResult'
        comment:
          type: string
        created_by:
          type: string
        created_at:
          type: string
          format: date-time
      required:
      - checklist
      - created_by
      - differences
      - id
      - is_override
      - outcome
      - photos
      - result
      - revision
      - summary
      - was_measured
    InspectionRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        revision:
          oneOf:
          - type: number
          - type: string
        system:
          oneOf:
          - type: number
          - type: string
          title: System number on the label
          description: Needed unless an engineer certifies the system.
        arrays:
          type: array
          items:
            $ref: '#/components/schemas/MeasuredArrayRequest'
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Gross collector area
        tank_gal:
          oneOf:
          - type: number
          - type: string
          title: Tank size
        checklist:
          type: array
          items:
            $ref: '#/components/schemas/ChecklistAnswerRequest'
          maxItems: 100
        outcome:
          enum:
          - pass
          - fail
          type: string
          x-spec-enum-id: 763c4d9e5b1aab28
          description: |-
            The computed one, if left out.

            * `pass` - Passed
            * `fail` - Failed
        final:
          type: boolean
          default: false
          title: If it passes, close the permit and issue its certificate
        comment:
          type: string
          minLength: 1
          default: ''
          title: Notes
          description: Needed to fail it, or to pass it against a computed failure.
          maxLength: 1000
      required:
      - arrays
    InspectionRequestRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        date:
          type: string
          format: date
          title: Day for the inspection
        comment:
          type: string
          minLength: 1
          default: ''
          title: Note to the inspector (optional)
          description: For example, a gate code or whom to call.
          maxLength: 1000
      required:
      - date
    InvitationLink:
      type: object
      properties:
        link:
          type: string
      required:
      - link
    InvitationRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        email:
          type: string
          format: email
          minLength: 1
          title: Email address
          maxLength: 150
        role:
          enum:
          - builder
          - official
          - staff
          - admin
          type: string
          description: |-
            * `builder` - Builder
            * `official` - Building official
            * `staff` - FSEC staff
            * `admin` - Administrator
          x-spec-enum-id: 8afe9b78c3bb32da
          default: builder
        county:
          type: string
          example: Orange
          description: Only an official needs a county.
        city:
          type: string
          minLength: 1
          description: Leave it blank unless the official works for a city's own department.
          maxLength: 80
      required:
      - email
    Job:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        status:
          enum:
          - queued
          - running
          - done
          - failed
          type: string
          description: |-
            * `queued` - Queued
            * `running` - Running
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: d4f089021d4adb6a
          readOnly: true
        progress:
          type: integer
          readOnly: true
          description: Percent.
        result:
          readOnly: true
          nullable: true
        error:
          type: string
          nullable: true
          readOnly: true
      required:
      - error
      - id
      - progress
      - result
      - status
    ListedCompany:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
        corrections:
          type: array
          items:
            $ref: '#/components/schemas/SpellingCorrection'
      required:
      - corrections
      - id
      - name
    MeasuredArrayRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        tilt:
          oneOf:
          - type: number
          - type: string
          description: 'Roof pitch or degrees: 5:12 or 22.6'
        azimuth:
          oneOf:
          - type: number
          - type: string
          title: Direction
          description: SSE, S30E, or degrees with south as 180
        bearing:
          enum:
          - 'true'
          - magnetic
          type: string
          description: |-
            * `true` - True (from the plan)
            * `magnetic` - Magnetic (from a compass)
          x-spec-enum-id: 3012bde1550830bf
          default: magnetic
          title: Measured as
      required:
      - azimuth
      - tilt
    NewSubmissionRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        system:
          oneOf:
          - type: number
          - type: string
          title: Approved system
          description: Type its FSEC number, company or model.
        county:
          type: string
          example: Orange
        zone:
          oneOf:
          - type: number
          - type: string
          title: Climate zone
          description: Only for Levy or Marion County, or if you give no county. Do
            not use 1A or 2A.
        application_date:
          type: string
          format: date
          title: Permit application date
          description: Today, if left blank.
        arrays:
          type: array
          items:
            $ref: '#/components/schemas/ArrayRequest'
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Gross collector area
        tank_gal:
          oneOf:
          - type: number
          - type: string
          title: Tank size
        epi:
          $ref: '#/components/schemas/EpiPointsRequest'
        engineer:
          allOf:
          - $ref: '#/components/schemas/_EngineerRequest'
          description: In place of `system`, for one that an engineer certifies.
        claims_credit:
          type: boolean
          title: Claim the energy code credit
          description: True if left out, and false with an engineer.
        permit_number:
          type: string
          minLength: 1
          description: Leave it blank if you have none yet. The department will give
            it one.
          maxLength: 40
        project:
          type: string
          minLength: 1
          title: Project name
          maxLength: 100
        address:
          type: string
          minLength: 1
          title: Site address
          description: For a new build, the lot and parcel number is enough.
          maxLength: 160
        preparer:
          type: string
          minLength: 1
          title: Prepared by
          maxLength: 100
        department:
          oneOf:
          - type: number
          - type: string
          title: Building department
          description: The county's, unless a city has its own.
        review_class:
          enum:
          - small_job
          - standard
          - large
          - master_permit
          type: string
          x-spec-enum-id: 2f2148cd4ec47a93
          title: Kind of job
          description: |-
            It sets how long the department has to decide.

            * `small_job` - Existing single-family home, work under $15,000
            * `standard` - Structure under 7,500 ft²
            * `large` - Structure of 7,500 ft² or more
            * `master_permit` - Site permit under a master permit
        comment:
          type: string
          minLength: 1
          default: ''
          title: Note to the reviewer (optional)
          maxLength: 1000
        revision:
          oneOf:
          - type: number
          - type: string
          description: The revision that this replaces. 409 if it is not the latest.
        draft:
          type: boolean
          description: Save it unchecked and unsent.
      required:
      - address
      - arrays
    NewToken:
      type: object
      properties:
        token:
          type: string
      required:
      - token
    PaginatedBriefProposalList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/BriefProposal'
    PaginatedCompanyNameList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/CompanyName'
    PaginatedComponentList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Component'
    PaginatedDecisionRecordList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/DecisionRecord'
    PaginatedDepartmentList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Department'
    PaginatedDirectoryEventList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/DirectoryEvent'
    PaginatedEvidenceList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Evidence'
    PaginatedInspectionRecordList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/InspectionRecord'
    PaginatedPublicChangeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/PublicChange'
    PaginatedRatingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Rating'
    PaginatedRevisionRecordList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/RevisionRecord'
    PaginatedSizingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Sizing'
    PaginatedSubmissionSummaryList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/SubmissionSummary'
    PaginatedVersionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Version'
    Paginated_InspectionRequestRecordList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/_InspectionRequestRecord'
    PaperApplicationRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        system:
          oneOf:
          - type: number
          - type: string
          title: Approved system
          description: Type its FSEC number, company or model.
        county:
          type: string
          example: Orange
        zone:
          oneOf:
          - type: number
          - type: string
          title: Climate zone
          description: Only for Levy or Marion County, or if you give no county. Do
            not use 1A or 2A.
        application_date:
          type: string
          format: date
          title: Permit application date
          description: Today, if left blank.
        arrays:
          type: array
          items:
            $ref: '#/components/schemas/ArrayRequest'
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Gross collector area
        tank_gal:
          oneOf:
          - type: number
          - type: string
          title: Tank size
        epi:
          $ref: '#/components/schemas/EpiPointsRequest'
        engineer:
          allOf:
          - $ref: '#/components/schemas/_EngineerRequest'
          description: In place of `system`, for one that an engineer certifies.
        claims_credit:
          type: boolean
          title: Claim the energy code credit
          description: True if left out, and false with an engineer.
        permit_number:
          type: string
          minLength: 1
          description: Leave it blank if you have none yet. The department will give
            it one.
          maxLength: 40
        project:
          type: string
          minLength: 1
          title: Project name
          maxLength: 100
        address:
          type: string
          minLength: 1
          title: Site address
          description: For a new build, the lot and parcel number is enough.
          maxLength: 160
        preparer:
          type: string
          minLength: 1
          title: Prepared by
          maxLength: 100
        department:
          oneOf:
          - type: number
          - type: string
          title: Building department
          description: The county's, unless a city has its own.
        review_class:
          enum:
          - small_job
          - standard
          - large
          - master_permit
          type: string
          x-spec-enum-id: 2f2148cd4ec47a93
          title: Kind of job
          description: |-
            It sets how long the department has to decide.

            * `small_job` - Existing single-family home, work under $15,000
            * `standard` - Structure under 7,500 ft²
            * `large` - Structure of 7,500 ft² or more
            * `master_permit` - Site permit under a master permit
        comment:
          type: string
          minLength: 1
          default: ''
          title: Note to the reviewer (optional)
          maxLength: 1000
        revision:
          oneOf:
          - type: number
          - type: string
          description: The revision that this replaces. 409 if it is not the latest.
        received_date:
          type: string
          format: date
          title: Date received
          description: Today, if left blank.
        company:
          type: string
          minLength: 1
          title: Applicant's company
          maxLength: 120
        license:
          type: string
          minLength: 1
          title: Contractor's license (optional)
          maxLength: 40
        phone:
          type: string
          minLength: 1
          title: Phone (optional)
          maxLength: 40
      required:
      - address
      - arrays
      - company
    Part:
      type: object
      properties:
        role:
          enum:
          - collectors
          - tanks
          - auxiliary_tanks
          - pumps
          - controls
          - units
          type: string
          description: |-
            * `collectors` - Collector
            * `tanks` - Tank
            * `auxiliary_tanks` - Separate backup tank
            * `pumps` - Pump
            * `controls` - Control
            * `units` - Tested unit
          x-spec-enum-id: 05d6862e76411bc3
          readOnly: true
        component:
          type: integer
          readOnly: true
        name:
          type: string
        count:
          type: integer
          readOnly: true
      required:
      - component
      - count
      - name
      - role
    PatchedAmendmentRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        permit_number:
          type: string
          minLength: 1
          maxLength: 40
        review_class:
          enum:
          - small_job
          - standard
          - large
          - master_permit
          type: string
          x-spec-enum-id: 2f2148cd4ec47a93
          title: Kind of job
          description: |-
            It sets how long the department has to decide.

            * `small_job` - Existing single-family home, work under $15,000
            * `standard` - Structure under 7,500 ft²
            * `large` - Structure of 7,500 ft² or more
            * `master_permit` - Site permit under a master permit
    PatchedAnyComponentRequest:
      oneOf:
      - $ref: '#/components/schemas/PatchedCollectorRequest'
      - $ref: '#/components/schemas/PatchedTankRequest'
      - $ref: '#/components/schemas/PatchedPumpRequest'
      - $ref: '#/components/schemas/PatchedControlRequest'
      - $ref: '#/components/schemas/PatchedUnitRequest'
    PatchedCollectorRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        frta:
          oneOf:
          - type: number
          - type: string
          title: Intercept, FRτα
          description: Based on the gross area.
        frul_w_m2k:
          oneOf:
          - type: number
          - type: string
          title: Slope, FRUL
        b0:
          oneOf:
          - type: number
          - type: string
          default: 0.1
          title: Incidence coefficient, b₀
        collector_type:
          enum:
          - flat_plate
          - tubular
          type: string
          description: |-
            * `flat_plate` - Glazed flat plate
            * `tubular` - Tubular
          x-spec-enum-id: ae01fb948ae86e27
          default: flat_plate
        name:
          type: string
          minLength: 1
          title: Maker and model
          maxLength: 150
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Gross area
        collector_rating_btu_day:
          oneOf:
          - type: number
          - type: string
          title: Rating of one collector
          description: Use its intermediate-temperature rating, or SRCC's QNET.
        certificate:
          type: string
          minLength: 1
          title: Certificate number (optional)
          maxLength: 40
    PatchedCompanyDetailsRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        license:
          type: string
          minLength: 1
          default: ''
          title: Contractor's license
          description: Optional. The official who reviews your permits sees it.
          maxLength: 40
        phone:
          type: string
          minLength: 1
          default: ''
          title: Company phone
          description: Optional. The building department can call this number about
            a permit.
          maxLength: 40
    PatchedControlRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        name:
          type: string
          minLength: 1
          title: Maker and model
          maxLength: 150
        power:
          enum:
          - ac
          - none
          type: string
          description: |-
            * `ac` - AC
            * `none` - PV, or nothing
          x-spec-enum-id: 80cf4cc8aabd8e6e
          default: ac
          title: Powered by
    PatchedEntryRequest:
      type: object
      description: A listing as staff enter it, on a page, through the API or in a
        spreadsheet's row.
      properties:
        fsec_number:
          oneOf:
          - type: number
          - type: string
        company:
          type: string
          minLength: 1
          maxLength: 120
        model:
          type: string
          minLength: 1
          title: System model
          maxLength: 120
        collector:
          type: string
          minLength: 1
          title: Collector model
          maxLength: 200
        gross_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Minimum gross area
        tank_gal:
          oneOf:
          - type: number
          - type: string
          title: Tank size
        fef_north:
          oneOf:
          - type: number
          - type: string
          title: North FEF
        fef_central_south:
          oneOf:
          - type: number
          - type: string
          title: Central/South FEF
        status:
          enum:
          - applied
          - approved
          - denied
          - withdrawn
          - revoked
          type: string
          description: |-
            * `applied` - Applied
            * `approved` - Approved
            * `denied` - Denied
            * `withdrawn` - Withdrawn
            * `revoked` - Revoked
          x-spec-enum-id: 751a86047e2caeda
        effective_date:
          type: string
          format: date
          description: Today, if left blank.
        reason:
          type: string
          minLength: 1
          description: Shown in the public history.
          maxLength: 500
        origin:
          enum:
          - entered
          - sample
          - demo
          type: string
          description: |-
            * `entered` - Entered by staff
            * `sample` - 1993 sample
            * `demo` - Demonstration
          x-spec-enum-id: 09dbcaa65ac5c8f5
        dry_run:
          type: boolean
          description: Answer with the change, its cautions and its reach, unsaved.
        backdate:
          type: boolean
          description: Give today's figures the earlier `effective_date`.
    PatchedPermitChangeRequest:
      oneOf:
      - $ref: '#/components/schemas/PatchedSubmissionRequest'
      - $ref: '#/components/schemas/PatchedAmendmentRequest'
    PatchedPolicyRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        needs_second_look:
          type: boolean
          title: Require a second look at the directory
          description: A second member of FSEC staff must confirm each publication,
            revocation and import before it takes effect.
        officials_need_two_step:
          type: boolean
          title: Require two-step sign-in for building officials
          description: Anyone who does not have it must set it up before they can
            keep working.
        staff_need_two_step:
          type: boolean
          title: Require two-step sign-in for FSEC staff
          description: Anyone who does not have it must set it up before they can
            keep working.
        administrators_need_two_step:
          type: boolean
          title: Require two-step sign-in for administrators
          description: Anyone who does not have it must set it up before they can
            keep working.
    PatchedPumpRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        name:
          type: string
          minLength: 1
          title: Maker and model
          maxLength: 150
        power:
          enum:
          - ac
          - pv
          type: string
          description: |-
            * `ac` - AC
            * `pv` - Its own PV panel
          x-spec-enum-id: f9a12855dd9f0ac7
          default: ac
          title: Powered by
        pump_w:
          oneOf:
          - type: number
          - type: string
          title: Power
    PatchedSpellingRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        name:
          type: string
          minLength: 1
          title: Company's name
          maxLength: 120
    PatchedSubmissionRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        system:
          oneOf:
          - type: number
          - type: string
          title: Approved system
          description: Type its FSEC number, company or model.
        county:
          type: string
          example: Orange
        zone:
          oneOf:
          - type: number
          - type: string
          title: Climate zone
          description: Only for Levy or Marion County, or if you give no county. Do
            not use 1A or 2A.
        application_date:
          type: string
          format: date
          title: Permit application date
          description: Today, if left blank.
        arrays:
          type: array
          items:
            $ref: '#/components/schemas/ArrayRequest'
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Gross collector area
        tank_gal:
          oneOf:
          - type: number
          - type: string
          title: Tank size
        epi:
          $ref: '#/components/schemas/EpiPointsRequest'
        engineer:
          allOf:
          - $ref: '#/components/schemas/_EngineerRequest'
          description: In place of `system`, for one that an engineer certifies.
        claims_credit:
          type: boolean
          title: Claim the energy code credit
          description: True if left out, and false with an engineer.
        permit_number:
          type: string
          minLength: 1
          description: Leave it blank if you have none yet. The department will give
            it one.
          maxLength: 40
        project:
          type: string
          minLength: 1
          title: Project name
          maxLength: 100
        address:
          type: string
          minLength: 1
          title: Site address
          description: For a new build, the lot and parcel number is enough.
          maxLength: 160
        preparer:
          type: string
          minLength: 1
          title: Prepared by
          maxLength: 100
        department:
          oneOf:
          - type: number
          - type: string
          title: Building department
          description: The county's, unless a city has its own.
        review_class:
          enum:
          - small_job
          - standard
          - large
          - master_permit
          type: string
          x-spec-enum-id: 2f2148cd4ec47a93
          title: Kind of job
          description: |-
            It sets how long the department has to decide.

            * `small_job` - Existing single-family home, work under $15,000
            * `standard` - Structure under 7,500 ft²
            * `large` - Structure of 7,500 ft² or more
            * `master_permit` - Site permit under a master permit
        comment:
          type: string
          minLength: 1
          default: ''
          title: Note to the reviewer (optional)
          maxLength: 1000
        revision:
          oneOf:
          - type: number
          - type: string
          description: The revision that this replaces. 409 if it is not the latest.
    PatchedTankRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        name:
          type: string
          minLength: 1
          title: Maker and model
          maxLength: 150
        tank_gal:
          oneOf:
          - type: number
          - type: string
          title: Volume
        tank_ua_w_k:
          oneOf:
          - type: number
          - type: string
          title: Heat loss, UA
    PatchedUnitRequest:
      type: object
      description: 'A whole unit''s test: integral collector storage, a thermosiphon
        or a self-pumped system.'
      properties:
        qnet_btu_day:
          oneOf:
          - type: number
          - type: string
          title: Net energy delivered, QNET
        loss_w_k:
          oneOf:
          - type: number
          - type: string
          title: The unit's heat loss
        test_irradiation_kwh_m2:
          oneOf:
          - type: number
          - type: string
          title: Test day's sun on the unit
        test_draw_gal:
          oneOf:
          - type: number
          - type: string
          title: Hot water drawn on the test day
        test_cold_water_f:
          oneOf:
          - type: number
          - type: string
          title: Test day's cold water
        test_air_f:
          oneOf:
          - type: number
          - type: string
          title: Test day's air temperature
        name:
          type: string
          minLength: 1
          title: Maker and model
          maxLength: 150
        unit_type:
          enum:
          - ics
          - thermosiphon
          - self_pumped
          type: string
          description: |-
            * `ics` - Integral collector storage
            * `thermosiphon` - Thermosiphon
            * `self_pumped` - Self-pumped
          x-spec-enum-id: 04b4d20ee1713fdf
          title: Kind
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Gross area
        tank_gal:
          oneOf:
          - type: number
          - type: string
          title: Volume
        outdoor_test_only:
          type: boolean
          default: false
          title: A thermosiphon with only an outdoor test
          description: Give its equivalent QNET. Its heat loss comes from the tested
            thermosiphons.
    Period:
      type: object
      properties:
        name:
          type: string
        description:
          type: string
        business_days:
          type: integer
          description: The period that this department keeps.
        business_days_by_law:
          type: integer
        citation:
          type: string
      required:
      - business_days
      - business_days_by_law
      - citation
      - description
      - name
    PeriodsRequest:
      type: object
      description: Business days for each period, up to the law's.
      properties:
        small_job:
          oneOf:
          - type: number
          - type: string
          title: Existing single-family home, work under $15,000
          description: 5 business days under F.S. 553.792(1)(a)1 (2026).
        standard:
          oneOf:
          - type: number
          - type: string
          title: Structure under 7,500 ft²
          description: 30 business days under F.S. 553.792(1)(a)2 (2026).
        large:
          oneOf:
          - type: number
          - type: string
          title: Structure of 7,500 ft² or more
          description: 60 business days under F.S. 553.792(1)(a)3 (2026).
        master_permit:
          oneOf:
          - type: number
          - type: string
          title: Site permit under a master permit
          description: 12 business days under F.S. 553.792(1)(a)6 (2026).
        revision:
          oneOf:
          - type: number
          - type: string
          title: Revision that answers a return
          description: 10 business days under F.S. 553.792(1)(g) (2026).
        completeness:
          oneOf:
          - type: number
          - type: string
          title: Saying that an application is incomplete
          description: 5 business days under F.S. 553.792(1)(c) (2026).
    PermitApplicationRequest:
      oneOf:
      - $ref: '#/components/schemas/NewSubmissionRequest'
      - $ref: '#/components/schemas/PaperApplicationRequest'
    Policy:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        needs_second_look:
          type: boolean
          title: Require a second look at the directory
          description: A second member of FSEC staff must confirm each publication,
            revocation and import before it takes effect.
        officials_need_two_step:
          type: boolean
          title: Require two-step sign-in for building officials
          description: Anyone who does not have it must set it up before they can
            keep working.
        staff_need_two_step:
          type: boolean
          title: Require two-step sign-in for FSEC staff
          description: Anyone who does not have it must set it up before they can
            keep working.
        administrators_need_two_step:
          type: boolean
          title: Require two-step sign-in for administrators
          description: Anyone who does not have it must set it up before they can
            keep working.
    Proposal:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        title:
          type: string
          maxLength: 350
        table:
          enum:
          - listings
          - collectors
          type: string
          description: |-
            * `listings` - Listings
            * `collectors` - Collectors
          x-spec-enum-id: 3505c4e162fda397
        status:
          enum:
          - waiting
          - confirmed
          - declined
          - withdrawn
          type: string
          description: |-
            * `waiting` - Waiting
            * `confirmed` - Confirmed
            * `declined` - Declined
            * `withdrawn` - Withdrawn
          x-spec-enum-id: e1c1dd727c96f380
        proposed_by:
          type: string
          nullable: true
          description: Null for a command's import.
        proposed_at:
          type: string
          format: date-time
        decided_by:
          type: string
          nullable: true
        decided_at:
          type: string
          format: date-time
          nullable: true
        comment:
          type: string
        changes:
          type: array
          items:
            $ref: '#/components/schemas/ProposedChange'
        evidence:
          type: array
          items:
            $ref: '#/components/schemas/ProposalEvidence'
          readOnly: true
        reach:
          allOf:
          - $ref: '#/components/schemas/Reach'
          nullable: true
        obstacle:
          type: string
          nullable: true
          description: Why a waiting proposal can no longer be confirmed.
      required:
      - changes
      - decided_by
      - evidence
      - id
      - obstacle
      - proposed_by
      - reach
      - table
      - title
    ProposalCommentRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        comment:
          type: string
          minLength: 1
          default: ''
          description: If you decline, say why. Only staff see this.
          maxLength: 1000
    ProposalEvidence:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 120
        url:
          type: string
        component:
          type: integer
          nullable: true
      required:
      - id
      - name
      - url
    ProposedChange:
      type: object
      properties:
        fsec_number:
          type: string
          nullable: true
          description: Null for a collector.
        name:
          type: string
        kind:
          enum:
          - new
          - changed
          type: string
          description: |-
            * `new` - new
            * `changed` - changed
          x-spec-enum-id: 6e4eb1b033ea6bac
        effective_date:
          type: string
          format: date
          nullable: true
          description: Null if it takes effect on the day that it is confirmed.
        reason:
          type: string
        rating:
          type: integer
          nullable: true
        differences:
          type: array
          items:
            type: string
        cautions:
          type: array
          items:
            type: string
      required:
      - cautions
      - differences
      - effective_date
      - fsec_number
      - kind
      - name
      - rating
      - reason
    PublicChange:
      type: object
      properties:
        version:
          $ref: '#/components/schemas/Version'
        is_new:
          type: boolean
          description: Whether it is the system's first approval.
        differences:
          type: array
          items:
            type: string
        timing:
          type: string
      required:
      - differences
      - is_new
      - timing
      - version
    PublicationRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        effective_date:
          type: string
          format: date
          description: Today, if left blank.
        reason:
          type: string
          minLength: 1
          default: ''
          description: Optional. Shown in the public history.
          maxLength: 500
        keep_factors:
          type: boolean
          default: false
          title: Publish only the components, and keep the listed factors
        acknowledge_estimate:
          type: boolean
          default: false
          title: I understand that an integral storage rating is an estimate, and
            may be too high
        dry_run:
          type: boolean
          description: Answer with the change, its cautions and its reach, unsaved.
    PumpAlternateRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        component:
          oneOf:
          - type: number
          - type: string
        count:
          oneOf:
          - type: number
          - type: string
          default: 1
      required:
      - component
    PumpRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        name:
          type: string
          minLength: 1
          title: Maker and model
          maxLength: 150
        power:
          enum:
          - ac
          - pv
          type: string
          description: |-
            * `ac` - AC
            * `pv` - Its own PV panel
          x-spec-enum-id: f9a12855dd9f0ac7
          default: ac
          title: Powered by
        pump_w:
          oneOf:
          - type: number
          - type: string
          title: Power
      required:
      - name
      - pump_w
    QuestionRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        county:
          type: string
          example: Orange
        zone:
          oneOf:
          - type: number
          - type: string
          title: Climate zone
          description: Levy and Marion lie between North and Central Florida. The
            building department can tell you the zone.
        people:
          oneOf:
          - type: number
          - type: string
        bedrooms:
          oneOf:
          - type: number
          - type: string
        tilt:
          oneOf:
          - type: number
          - type: string
          title: Roof pitch
          description: 5:12, or degrees such as 22.6
        azimuth:
          oneOf:
          - type: number
          - type: string
          title: Direction it faces
          description: SSE, or true degrees with south as 180
        electricity_usd_kwh:
          oneOf:
          - type: number
          - type: string
          title: Price of electricity ($ per kWh)
          description: If you leave it blank, $0.15 is assumed. That is only a round
            figure, so use a power bill if you have one. Give 12 cents as 0.12.
      required:
      - azimuth
      - county
      - tilt
    Rating:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        fsec_number:
          type: string
        fef_north:
          type: number
          format: double
        fef_central_south:
          type: number
          format: double
        is_estimate:
          type: boolean
        method_version:
          type: string
          maxLength: 10
        created_at:
          type: string
          format: date-time
        inputs:
          description: The design, with every component's figures.
        worksheet: {}
      required:
      - fef_central_south
      - fef_north
      - fsec_number
      - id
      - inputs
      - is_estimate
      - method_version
      - worksheet
    Reach:
      type: object
      properties:
        open:
          type: integer
          description: Permits awaiting review, or returned.
        approved:
          type: integer
          description: Approved permits, final ones included.
        departments:
          type: array
          items:
            $ref: '#/components/schemas/DepartmentReach'
      required:
      - approved
      - departments
      - open
    RegistrationRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        name:
          type: string
          minLength: 1
          title: Your name
          maxLength: 120
        email:
          type: string
          format: email
          minLength: 1
          title: Email address
          maxLength: 150
        password:
          type: string
          minLength: 1
          description: Use at least 10 characters.
          maxLength: 200
        company:
          type: string
          minLength: 1
          description: If your company already uses Sunpermit, ask a colleague to
            invite you instead.
          maxLength: 120
        license:
          type: string
          minLength: 1
          default: ''
          title: Contractor's license
          description: Optional. The official who reviews your permits sees it.
          maxLength: 40
        phone:
          type: string
          minLength: 1
          default: ''
          title: Company phone
          description: Optional. The building department can call this number about
            a permit.
          maxLength: 40
      required:
      - company
      - email
      - name
      - password
    ReopeningRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        comment:
          type: string
          minLength: 1
          title: Reason
          description: The builder is told this.
          maxLength: 1000
        corrections:
          type: array
          items:
            $ref: '#/components/schemas/CorrectionRequest'
          description: The failed findings, if left out.
        status:
          enum:
          - draft
          - submitted
          - returned
          - approved
          - final
          - rejected
          - withdrawn
          type: string
          x-spec-enum-id: 7a778f4221b63636
          description: |-
            The status that you saw. 409 if the permit has moved on.

            * `draft` - Draft
            * `submitted` - Awaiting review
            * `returned` - Returned
            * `approved` - Approved
            * `final` - Final
            * `rejected` - Rejected
            * `withdrawn` - Withdrawn
      required:
      - comment
    ReportLinks:
      type: object
      properties:
        code:
          type: string
        pdf_url:
          type: string
        verify_url:
          type: string
        sha256:
          type: string
      required:
      - code
      - pdf_url
      - sha256
      - verify_url
    ReportRequestRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        system:
          oneOf:
          - type: number
          - type: string
          title: Approved system
          description: Type its FSEC number, company or model.
        county:
          type: string
          example: Orange
        zone:
          oneOf:
          - type: number
          - type: string
          title: Climate zone
          description: Only for Levy or Marion County, or if you give no county. Do
            not use 1A or 2A.
        application_date:
          type: string
          format: date
          title: Permit application date
          description: Today, if left blank.
        arrays:
          type: array
          items:
            $ref: '#/components/schemas/ArrayRequest'
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Gross collector area
        tank_gal:
          oneOf:
          - type: number
          - type: string
          title: Tank size
        epi:
          $ref: '#/components/schemas/EpiPointsRequest'
        engineer:
          allOf:
          - $ref: '#/components/schemas/_EngineerRequest'
          description: In place of `system`, for one that an engineer certifies.
        claims_credit:
          type: boolean
          title: Claim the energy code credit
          description: True if left out, and false with an engineer.
        permit_number:
          type: string
          minLength: 1
          maxLength: 40
        project:
          type: string
          minLength: 1
          title: Project name
          maxLength: 100
        address:
          type: string
          minLength: 1
          title: Site address
          maxLength: 160
        preparer:
          type: string
          minLength: 1
          title: Prepared by
          maxLength: 100
      required:
      - arrays
    RevisionRecord:
      type: object
      properties:
        revision:
          type: integer
        project:
          description: Permit number, project, address and preparer.
        result:
          $ref: '#/components/schemas/CheckResult'
        changes:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
          readOnly: true
        comment:
          type: string
        created_by:
          type: string
        created_at:
          type: string
          format: date-time
      required:
      - changes
      - created_by
      - project
      - result
      - revision
    Sizing:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        job_id:
          type: string
          format: uuid
        worksheet: {}
        created_at:
          type: string
          format: date-time
      required:
      - id
      - job_id
      - worksheet
    SizingRequestRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        job_id:
          type: string
          format: uuid
          description: The calculation's job.
      required:
      - job_id
    SpellingCorrection:
      type: object
      properties:
        old_name:
          type: string
        new_name:
          type: string
        recorded_at:
          type: string
          format: date-time
        recorded_by:
          type: string
      required:
      - new_name
      - old_name
      - recorded_at
      - recorded_by
    StorageRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        kind:
          enum:
          - mixed
          - indirect
          type: string
          description: |-
            * `mixed` - Mixed tank
            * `indirect` - With an internal exchanger
          x-spec-enum-id: 93f4bad920905b4c
          title: Kind of tank
        floor_area_m2:
          oneOf:
          - type: number
          - type: string
          title: Floor area
        peak_draw_l:
          oneOf:
          - type: number
          - type: string
          title: Peak draw
        bathtubs:
          oneOf:
          - type: number
          - type: string
        showers:
          oneOf:
          - type: number
          - type: string
        bathroom_sinks:
          oneOf:
          - type: number
          - type: string
        bidets:
          oneOf:
          - type: number
          - type: string
        kitchen_sinks:
          oneOf:
          - type: number
          - type: string
        supply_h:
          oneOf:
          - type: number
          - type: string
          title: Supply time
        preheat_h:
          oneOf:
          - type: number
          - type: string
          title: Preheat time
        delivery_c:
          oneOf:
          - type: number
          - type: string
          default: 40.0
          title: Hot water at the tap
        maximum_c:
          oneOf:
          - type: number
          - type: string
          default: 60.0
          title: Maximum tank temperature
        minimum_c:
          oneOf:
          - type: number
          - type: string
          title: Minimum tank temperature
          description: For a tank with an exchanger. If you leave it blank, the temperature
            at the tap is used.
        cold_water_c:
          oneOf:
          - type: number
          - type: string
          title: Cold water
        room_c:
          oneOf:
          - type: number
          - type: string
          default: 20.0
          title: Room temperature
        tank_ua_w_k:
          oneOf:
          - type: number
          - type: string
          default: 0.0
          title: Tank's heat loss, UA
      required:
      - cold_water_c
      - kind
    SubmissionRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        reference:
          type: string
          description: Its own name, with or without a permit number.
        status:
          enum:
          - draft
          - submitted
          - returned
          - approved
          - final
          - rejected
          - withdrawn
          type: string
          description: |-
            * `draft` - Draft
            * `submitted` - Awaiting review
            * `returned` - Returned
            * `approved` - Approved
            * `final` - Final
            * `rejected` - Rejected
            * `withdrawn` - Withdrawn
          x-spec-enum-id: 7a778f4221b63636
        revision:
          type: integer
        permit_number:
          type: string
          maxLength: 40
        address:
          type: string
          maxLength: 160
        company:
          type: string
        department:
          allOf:
          - $ref: '#/components/schemas/Department'
          nullable: true
        system:
          type: string
          maxLength: 30
        credit:
          type: string
          maxLength: 10
        verdict:
          type: string
          description: Unlike `credit`, it tells unclaimed from denied.
          maxLength: 20
        epi_complies:
          type: boolean
          nullable: true
        warnings:
          type: array
          items:
            type: string
        cautions:
          type: array
          items:
            type: string
          readOnly: true
        review_class:
          enum:
          - small_job
          - standard
          - large
          - master_permit
          type: string
          description: |-
            * `small_job` - Small Job
            * `standard` - Standard
            * `large` - Large
            * `master_permit` - Master Permit
          x-spec-enum-id: f5ecce2781e61c1b
        due_date:
          type: string
          format: date
          nullable: true
          description: Set while a decision is owed.
        is_late:
          type: boolean
        inspection:
          type: string
          description: pass or fail, as the revision was last inspected.
          maxLength: 10
        inspection_requested_for:
          type: string
          format: date
          nullable: true
        certificate:
          allOf:
          - $ref: '#/components/schemas/ReportLinks'
          nullable: true
          readOnly: true
          description: Null unless the permit is final.
        submitted_at:
          type: string
          format: date-time
          description: When the latest revision arrived, or the draft was saved.
        changed_at:
          type: string
          format: date-time
          description: When anything that the API shows last changed.
        age_days:
          type: integer
        license:
          type: string
        phone:
          type: string
        is_paper:
          type: boolean
        is_department_staffed:
          type: boolean
          readOnly: true
        completeness_date:
          type: string
          format: date
          nullable: true
          readOnly: true
          description: The last day for saying that a new application is incomplete.
        steps:
          type: array
          items:
            type: string
          readOnly: true
          description: What you may do to it now.
        draft:
          description: Input as typed, until it is sent.
        result:
          allOf:
          - $ref: '#/components/schemas/CheckResult'
          nullable: true
          readOnly: true
          description: As decided, or else as submitted.
        recheck:
          allOf:
          - $ref: '#/components/schemas/_Recheck'
          nullable: true
          readOnly: true
          description: Set while it awaits review, if the check's outcome is no longer
            as submitted.
        report:
          allOf:
          - $ref: '#/components/schemas/ReportLinks'
          nullable: true
          readOnly: true
          description: The latest revision's official report.
        notice:
          allOf:
          - $ref: '#/components/schemas/ReportLinks'
          nullable: true
          readOnly: true
          description: Or that revision's correction notice.
        attachments:
          type: array
          items:
            $ref: '#/components/schemas/Attachment'
          readOnly: true
        timeline:
          type: array
          items:
            $ref: '#/components/schemas/Event'
      required:
      - age_days
      - attachments
      - cautions
      - certificate
      - company
      - completeness_date
      - department
      - id
      - is_department_staffed
      - is_late
      - is_paper
      - license
      - notice
      - phone
      - recheck
      - reference
      - report
      - result
      - revision
      - steps
      - timeline
      - warnings
    SubmissionSummary:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        reference:
          type: string
          description: Its own name, with or without a permit number.
        status:
          enum:
          - draft
          - submitted
          - returned
          - approved
          - final
          - rejected
          - withdrawn
          type: string
          description: |-
            * `draft` - Draft
            * `submitted` - Awaiting review
            * `returned` - Returned
            * `approved` - Approved
            * `final` - Final
            * `rejected` - Rejected
            * `withdrawn` - Withdrawn
          x-spec-enum-id: 7a778f4221b63636
        revision:
          type: integer
        permit_number:
          type: string
          maxLength: 40
        address:
          type: string
          maxLength: 160
        company:
          type: string
        department:
          allOf:
          - $ref: '#/components/schemas/Department'
          nullable: true
        system:
          type: string
          maxLength: 30
        credit:
          type: string
          maxLength: 10
        verdict:
          type: string
          description: Unlike `credit`, it tells unclaimed from denied.
          maxLength: 20
        epi_complies:
          type: boolean
          nullable: true
        warnings:
          type: array
          items:
            type: string
        cautions:
          type: array
          items:
            type: string
          readOnly: true
        review_class:
          enum:
          - small_job
          - standard
          - large
          - master_permit
          type: string
          description: |-
            * `small_job` - Small Job
            * `standard` - Standard
            * `large` - Large
            * `master_permit` - Master Permit
          x-spec-enum-id: f5ecce2781e61c1b
        due_date:
          type: string
          format: date
          nullable: true
          description: Set while a decision is owed.
        is_late:
          type: boolean
        inspection:
          type: string
          description: pass or fail, as the revision was last inspected.
          maxLength: 10
        inspection_requested_for:
          type: string
          format: date
          nullable: true
        certificate:
          allOf:
          - $ref: '#/components/schemas/ReportLinks'
          nullable: true
          readOnly: true
          description: Null unless the permit is final.
        submitted_at:
          type: string
          format: date-time
          description: When the latest revision arrived, or the draft was saved.
        changed_at:
          type: string
          format: date-time
          description: When anything that the API shows last changed.
        age_days:
          type: integer
      required:
      - age_days
      - cautions
      - certificate
      - company
      - department
      - id
      - is_late
      - reference
      - revision
      - warnings
    SupportedVersion:
      type: object
      properties:
        fsec_number:
          type: string
        effective_date:
          type: string
          format: date
        status:
          type: string
        recorded_at:
          type: string
          format: date-time
      required:
      - effective_date
      - fsec_number
      - recorded_at
      - status
    TankAlternateRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        component:
          oneOf:
          - type: number
          - type: string
        count:
          oneOf:
          - type: number
          - type: string
          default: 1
      required:
      - component
    TankRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        name:
          type: string
          minLength: 1
          title: Maker and model
          maxLength: 150
        tank_gal:
          oneOf:
          - type: number
          - type: string
          title: Volume
        tank_ua_w_k:
          oneOf:
          - type: number
          - type: string
          title: Heat loss, UA
      required:
      - name
      - tank_gal
      - tank_ua_w_k
    TickedPermitRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        id:
          oneOf:
          - type: number
          - type: string
        revision:
          oneOf:
          - type: number
          - type: string
      required:
      - id
      - revision
    Token:
      type: object
      properties:
        key:
          type: string
          description: The token's first characters.
        created:
          type: string
          format: date-time
      required:
      - created
      - key
    TransferRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        department:
          oneOf:
          - type: number
          - type: string
          title: Send it to
          description: Another department in the county.
        comment:
          type: string
          minLength: 1
          default: ''
          title: Reason (optional)
          maxLength: 1000
      required:
      - department
    TwoStepResetRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        account:
          type: string
          minLength: 1
          description: The person's email address or user name.
          maxLength: 150
      required:
      - account
    UnitAlternateRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        component:
          oneOf:
          - type: number
          - type: string
        count:
          oneOf:
          - type: number
          - type: string
          default: 1
      required:
      - component
    UnitRequest:
      type: object
      description: 'A whole unit''s test: integral collector storage, a thermosiphon
        or a self-pumped system.'
      properties:
        qnet_btu_day:
          oneOf:
          - type: number
          - type: string
          title: Net energy delivered, QNET
        loss_w_k:
          oneOf:
          - type: number
          - type: string
          title: The unit's heat loss
        test_irradiation_kwh_m2:
          oneOf:
          - type: number
          - type: string
          title: Test day's sun on the unit
        test_draw_gal:
          oneOf:
          - type: number
          - type: string
          title: Hot water drawn on the test day
        test_cold_water_f:
          oneOf:
          - type: number
          - type: string
          title: Test day's cold water
        test_air_f:
          oneOf:
          - type: number
          - type: string
          title: Test day's air temperature
        name:
          type: string
          minLength: 1
          title: Maker and model
          maxLength: 150
        unit_type:
          enum:
          - ics
          - thermosiphon
          - self_pumped
          type: string
          description: |-
            * `ics` - Integral collector storage
            * `thermosiphon` - Thermosiphon
            * `self_pumped` - Self-pumped
          x-spec-enum-id: 04b4d20ee1713fdf
          title: Kind
        collector_area_ft2:
          oneOf:
          - type: number
          - type: string
          title: Gross area
        tank_gal:
          oneOf:
          - type: number
          - type: string
          title: Volume
        outdoor_test_only:
          type: boolean
          default: false
          title: A thermosiphon with only an outdoor test
          description: Give its equivalent QNET. Its heat loss comes from the tested
            thermosiphons.
      required:
      - collector_area_ft2
      - name
      - tank_gal
      - unit_type
    UploadRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
      required:
      - file
    Verification:
      type: object
      properties:
        code:
          type: string
        standing:
          enum:
          - valid
          - superseded
          - withdrawn
          - rescinded
          - listing_revoked
          type: string
          description: |-
            * `valid` - valid
            * `superseded` - superseded
            * `withdrawn` - withdrawn
            * `rescinded` - rescinded
            * `listing_revoked` - listing_revoked
          x-spec-enum-id: 4a5b4511a221f8b3
        explanation:
          type: string
        kind:
          enum:
          - self-check
          - official
          - correction-notice
          - certificate
          type: string
          description: |-
            * `self-check` - self-check
            * `official` - official
            * `correction-notice` - correction-notice
            * `certificate` - certificate
          x-spec-enum-id: 637a3dc3beb252ef
        department:
          type: string
          nullable: true
          description: The one that issued it.
        is_override:
          type: boolean
        has_conditions:
          type: boolean
        permit_status:
          enum:
          - draft
          - submitted
          - returned
          - approved
          - final
          - rejected
          - withdrawn
          - null
          type: string
          description: |-
            * `draft` - Draft
            * `submitted` - Awaiting review
            * `returned` - Returned
            * `approved` - Approved
            * `final` - Final
            * `rejected` - Rejected
            * `withdrawn` - Withdrawn
          x-spec-enum-id: 7a778f4221b63636
          nullable: true
        inspection:
          enum:
          - pass
          - fail
          - null
          type: string
          x-spec-enum-id: 763c4d9e5b1aab28
          nullable: true
          description: |-
            The permit's latest inspection.

            * `pass` - Passed
            * `fail` - Failed
        issued_at:
          type: string
          format: date-time
        sha256:
          type: string
        signed_by:
          type: string
          nullable: true
          description: Null if the PDF is not signed.
        software_version:
          type: string
        edition:
          type: string
        system:
          type: string
          nullable: true
          description: Null if an engineer certifies it.
        county:
          type: string
          nullable: true
        credit:
          enum:
          - granted
          - denied
          type: string
          description: |-
            * `granted` - granted
            * `denied` - denied
          x-spec-enum-id: dbe6fd83a136c845
        verdict:
          type: string
          description: One of granted, denied, not_claimed, engineer, unlisted.
        multiplier:
          type: number
          format: double
          nullable: true
        carry_over:
          type: string
          nullable: true
          description: Set with no multiplier.
        epi:
          type: object
          additionalProperties: {}
          nullable: true
        notices:
          type: array
          items:
            type: string
      required:
      - carry_over
      - code
      - county
      - credit
      - department
      - edition
      - epi
      - explanation
      - has_conditions
      - inspection
      - is_override
      - issued_at
      - kind
      - multiplier
      - notices
      - permit_status
      - sha256
      - signed_by
      - software_version
      - standing
      - system
      - verdict
    Version:
      type: object
      properties:
        fsec_number:
          type: string
        company:
          type: string
        model:
          type: string
          readOnly: true
        collector:
          type: string
          readOnly: true
        gross_area_ft2:
          type: number
          format: double
          readOnly: true
        tank_gal:
          type: number
          format: double
          readOnly: true
        fef_north:
          type: number
          format: double
          readOnly: true
          nullable: true
        fef_central_south:
          type: number
          format: double
          readOnly: true
          nullable: true
        multiplier_north:
          type: number
          format: double
          nullable: true
          readOnly: true
        multiplier_central_south:
          type: number
          format: double
          nullable: true
          readOnly: true
        fef_source:
          enum:
          - published
          - computed
          type: string
          description: |-
            * `published` - Entered as published
            * `computed` - Computed from its components
          x-spec-enum-id: df4336abff19a877
          readOnly: true
        status:
          enum:
          - applied
          - approved
          - denied
          - withdrawn
          - revoked
          type: string
          description: |-
            * `applied` - Applied
            * `approved` - Approved
            * `denied` - Denied
            * `withdrawn` - Withdrawn
            * `revoked` - Revoked
          x-spec-enum-id: 751a86047e2caeda
          readOnly: true
        effective_date:
          type: string
          format: date
          readOnly: true
        reason:
          type: string
          readOnly: true
        origin:
          enum:
          - entered
          - sample
          - demo
          type: string
          description: |-
            * `entered` - Entered by staff
            * `sample` - 1993 sample
            * `demo` - Demonstration
          x-spec-enum-id: 09dbcaa65ac5c8f5
          readOnly: true
        notice:
          type: string
          nullable: true
          readOnly: true
        rating:
          type: integer
          readOnly: true
          nullable: true
      required:
      - collector
      - company
      - effective_date
      - fef_central_south
      - fef_north
      - fef_source
      - fsec_number
      - gross_area_ft2
      - model
      - multiplier_central_south
      - multiplier_north
      - notice
      - origin
      - rating
      - reason
      - status
      - tank_gal
    WithdrawalRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        comment:
          type: string
          minLength: 1
          default: ''
          title: Reason (optional)
          maxLength: 1000
    WorksheetRequestRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        units:
          enum:
          - us
          - si
          type: string
          description: |-
            * `us` - US units
            * `si` - SI units
          x-spec-enum-id: 309986fb22717933
          default: us
    _CheckedRack:
      type: object
      properties:
        kind:
          type: string
          description: raised, reverse or side.
        angle:
          type: number
          format: double
          description: Degrees between the roof and the collector.
      required:
      - angle
      - kind
    _ChecklistItem:
      type: object
      properties:
        number:
          type: integer
        item:
          type: string
        text:
          type: string
        section:
          type: string
        code:
          type: string
          description: The code that the section is in.
        outcome:
          enum:
          - pass
          - fail
          - not_applicable
          - not_checked
          type: string
          description: |-
            * `pass` - pass
            * `fail` - fail
            * `not_applicable` - not_applicable
            * `not_checked` - not_checked
          x-spec-enum-id: 56ebb574c4359d0f
      required:
      - code
      - item
      - number
      - section
      - text
    _EngineerRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        name:
          type: string
          minLength: 1
          title: Engineer's name
          maxLength: 120
        license:
          type: string
          minLength: 1
          title: Engineer's license
          maxLength: 40
      required:
      - license
      - name
    _InspectionRequestRecord:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        date:
          type: string
          format: date
        comment:
          type: string
        created_by:
          type: string
        created_at:
          type: string
          format: date-time
      required:
      - created_by
      - date
      - id
    _OtherHeaterRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        hot_water_multiplier:
          oneOf:
          - type: number
          - type: string
          title: Its hot water multiplier
          description: Points per bedroom for that heater, electric or gas, from the
            form. The solar system's own backup is not another heater.
        tank_ratio:
          oneOf:
          - type: number
          - type: string
          title: Its tank ratio
      required:
      - hot_water_multiplier
      - tank_ratio
    _PassingRack:
      type: object
      properties:
        kind:
          type: string
          description: raised, reverse or side.
        angle:
          type: number
          format: double
          description: Degrees between the roof and the collector.
        from_deg:
          type: number
          format: double
        to_deg:
          type: number
          format: double
      required:
      - angle
      - from_deg
      - kind
      - to_deg
    _RackRequest:
      type: object
      description: |-
        Treats a blank value as absent, and refuses a misspelled field instead of ignoring it.

        `validate` may raise InputError.
      properties:
        kind:
          enum:
          - raised
          - reverse
          - side
          type: string
          description: |-
            * `raised` - Raised: steeper than the roof
            * `reverse` - Reverse: against the roof's slope
            * `side` - Side: tipped sideways, toward south
          x-spec-enum-id: adc040e4b3d93d19
          title: Rack
        angle:
          oneOf:
          - type: number
          - type: string
          title: Rack angle
          description: Degrees between the roof and the collector
      required:
      - angle
      - kind
    _Recheck:
      type: object
      properties:
        changes:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
        result:
          $ref: '#/components/schemas/CheckResult'
      required:
      - changes
      - result
    _Reopening:
      type: object
      properties:
        comment:
          type: string
        corrections:
          type: array
          items:
            $ref: '#/components/schemas/Correction'
        created_by:
          type: string
        created_at:
          type: string
          format: date-time
      required:
      - comment
      - corrections
      - created_by
    _Roof:
      type: object
      properties:
        tilt_deg:
          type: number
          format: double
        true_azimuth_deg:
          type: number
          format: double
      required:
      - tilt_deg
      - true_azimuth_deg
  securitySchemes:
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
    knoxApiToken:
      type: apiKey
      in: header
      name: Authorization
      description: Token-based authentication with required prefix "Token"
